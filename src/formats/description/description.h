#pragma once

#include "engine/console_spec.h"
#include "src/formats/description/panel.h"
#include "src/formats/text/read_file.h"

namespace halfmoon {

inline constexpr int kDescriptionFormat = 1;
inline constexpr const char* kDefaultConsole = "b3";
/// In place of a MIDI file's path, it stands for the console's own piece.
inline constexpr const char* kDemoPiece = "demo";

/// A console as its file describes it.
struct Description {
    /// A built-in name, or the path of the user's file.
    std::string id;
    /// The id under which its combinations, voicing and preset keys are kept: its own, or for a variant the original's.
    std::string organId;
    std::string name;
    std::string summary;
    /// Its own file, then those that it extends.
    Words files;
    /// Path of the MIDI file that shows it off.
    std::string demo;
    ConsoleSpec spec;
    Panel panel;
    PipePanel pipePanel;
};

const BuiltInFolder& builtInConsoles();

/// Takes a built-in name or a path. Throws InputError with file, line and cause.
Description loadDescription(const std::string& nameOrPath);

} // namespace halfmoon
