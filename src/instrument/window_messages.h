#pragma once

#include "engine/action/event.h"

#include <optional>
#include <string>
#include <vector>

// What a plug-in and the process that shows its console say to each other. Both come from one build, so this is no
// stored format.
namespace halfmoon {

/// The option that makes the program such a window, with the plug-in on its standard input.
inline constexpr const char* kPluginWindowOption = "plugin-window";
/// What the MIDI set-up calls the host.
inline constexpr const char* kHostDevice = "Host";

struct WindowMessage {
    enum class Kind : std::uint32_t {
        // To the window.
        state,  ///< a PluginState, in place of all that came before
        midi,   ///< one message from the host, for MIDI learn and the monitor
        notice, ///< why something was refused
        // Either way.
        events, ///< to the plug-in what the player did, and to the window what came of anything
        // To the plug-in.
        console,       ///< the name or path of one to load
        midiSetup,     ///< as in midi.toml
        registrations, ///< the user's file has changed
        learning,      ///< not empty while a control is being learnt
        split,         ///< a SplitTranspose
        panic,
    };

    Kind kind = Kind::events;
    std::string payload{};
    /// The plug-in's number for its console. Events that are meant for another are dropped.
    std::int32_t console = 0;

    static WindowMessage ofEvents(std::span<const Event> events, int console);
    std::vector<Event> events() const;

    std::string bytes() const;
    /// Takes the first message off `received`, if all of it is there.
    static std::optional<WindowMessage> takeFrom(std::string& received);
};

} // namespace halfmoon
