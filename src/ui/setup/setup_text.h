#pragma once

#include "src/app/midi_hub.h"

#include <QCoreApplication>

namespace halfmoon {

/// MIDI and its set-up in words, in the user's language.
class SetupText {
    Q_DECLARE_TR_FUNCTIONS(SetupText)

public:
    static QString note(int number);
    /// With its place only if another device has the same name.
    static QString device(const std::string& label, const MidiHub& midi);
    static QString keyboard(const std::string& id, const ConsoleSpec& console);
    static QString key(ConsoleKey key, const ConsoleSpec& console);
    /// Of a control or a command.
    static QString target(const std::string& id, const ConsoleSpec& console);
    static QString binding(const Binding& binding, const MidiHub& midi);
    static QString zone(const Zone& zone, const MidiHub& midi);
    static QString message(MidiBytes bytes);
    static QString outcome(const MidiOutcome& outcome, const ConsoleSpec& console);
};

} // namespace halfmoon
