#pragma once

#include "core/base/Language.h"

/// What belongs to the person and not to the study, so it is never saved with one.
namespace fcas {

enum class ColourScheme { System, Light, Dark };
Names<ColourScheme> namesOf(ColourScheme);

ColourScheme preferredScheme();
/// Also applies it.
void prefer(ColourScheme scheme);
void applyScheme(ColourScheme scheme);

/// That of the desktop, until one is chosen.
Language preferredLanguage();
/// It takes effect at the next start.
void prefer(Language language);

} // namespace fcas
