#pragma once

#include "src/formats/description/description.h"

#include <QStringList>

#include <functional>

// What the window and the remote page call a console's controls.
namespace halfmoon {

/// Turns a label from a declaration or a description into the user's language. One it does not know stays as it is.
using Translate = std::function<QString(const std::string&)>;

/// A choice as people read it, in English: "slow" is "Slow" and "c#" is "C♯".
std::string spokenWord(std::string word);

struct ControlWords {
    QString label;
    /// For each that the control can take.
    QStringList choices;
    QString unit;
};

/// For each control. The names of stops, ranks and divisions are never translated.
std::vector<ControlWords> wordsOfControls(const ConsoleSpec& spec, const Translate& translate);

/// What is engraved on a handle for each choice that its control can take.
QStringList legendsOf(const PanelItem& item, const ControlSpec& control, const Translate& translate);

/// A knob that runs over many octaves, as a frequency does, gives each of them the same travel.
bool isLogarithmic(const ControlSpec& control);

} // namespace halfmoon
