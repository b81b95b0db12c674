#pragma once

#include "core/studies/verify/Verification.h"
#include "core/study/Figure.h"

namespace fcas::verify {

/// Frequency, with the two event times that can be dragged.
Figure timesFigure(const Assessment& assessment, const ServiceResult& shown);
/// Steps 1 and 2: what is taken out of the measured power.
Figure removedFigure(const Assessment& assessment, const ServiceResult& shown);
/// Step 3.
Figure baselineFigure(const Assessment& assessment, const ServiceResult& shown);
/// Steps 4 to 6: the basic and scaled response, and its mean over each window.
Figure windowsFigure(const Assessment& assessment, const ServiceResult& shown, const VerifySettings& settings);
/// The result under each alternative, beside the least that would do.
Figure firmnessFigure(const Conclusion& conclusion);
/// The response beside the model of its fault, and what is left over.
Figure causeFigure(const Conclusion& conclusion, const Diagnosis& diagnosis);
Figure unexplainedFigure(const Conclusion& conclusion, const Diagnosis& diagnosis);
/// Power against frequency, with the fitted controller.
Figure droopFigure(const Assessment& assessment, const std::optional<DroopFit>& fit);

} // namespace fcas::verify
