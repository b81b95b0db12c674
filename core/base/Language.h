#pragma once

#include "core/base/Names.h"

namespace fcas {

enum class Language { English, German };
Names<Language> namesOf(Language);

/// Call it once, before anything is said. It changes words only: numbers and files stay as they are.
void speak(Language language);
Language spoken();

} // namespace fcas
