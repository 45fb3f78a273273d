#pragma once

#include "src/formats/description/control_text.h"
#include "src/mapping/files/parts.h"

// Halfmoon's own events in a MIDI file. Each is a sequencer-specific meta event: the mark, then one line of text.
//
//   ID=VALUE                          moves a control
//   start:ID=VALUE                    is where a control stood when the take began
//   console:NAME                      is the console that it was played on
//   channel:N=KEYBOARD                is the keyboard whose notes are on that channel
//   pipe:RANK:NOTE=DB,CENTS,TILT      is how one pipe was voiced
//
// What a take says of controls, keyboards or pipes that a console lacks is passed over.
namespace halfmoon {

/// The id for non-commercial use, "HM", and the format's version.
inline constexpr std::string_view kOwnEventMark = "\x7DHM\x01";

/// The text of one of these events; nothing for any other.
std::optional<std::string_view> ownTextOf(const MidiFileEvent& event);

/// What such a text does to the controls.
std::vector<Assignment> recordedAssignments(std::string_view text, const ControlTable& controls);
std::string controlMoveText(const ControlSpec& control, float value);

/// The texts with which a take begins. `channels` are the keyboards', from 1, and `values` all the controls'.
Words takeHeaderTexts(const std::string& consoleId, const ConsoleSpec& console, std::span<const int> channels,
                      std::span<const float> values, const std::map<int, Trim>& trims);

/// How a take began. It says nothing for a file that Halfmoon did not record.
class TakeHeader {
public:
    TakeHeader() = default;
    explicit TakeHeader(const MidiFile& file);

    /// A built-in name or a path; empty if there is none.
    std::string consoleId() const;
    ChannelMap channelsOn(const ConsoleSpec& console) const;
    /// Makes its registration and voicing those that the console starts with, so that nothing glides there.
    void start(ConsoleSpec& console) const;

private:
    /// The rest of each text that begins so.
    Words after(std::string_view prefix) const;

    Words texts_;
};

} // namespace halfmoon
