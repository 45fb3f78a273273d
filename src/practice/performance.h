#pragma once

#include "src/midi/file_controller.h"
#include "src/practice/parts.h"

#include <set>

namespace halfmoon {

/// Begins a sequencer-specific meta event that moves a control: the id for non-commercial use, "HM", and the format's
/// version. "ID=VALUE" follows.
inline constexpr std::string_view kControlEventMark = "\x7D"
                                                      "HM\x01";

struct PerformanceOptions {
    ChannelMap channels{};
    /// Without one, only notes and Halfmoon's own control events count: another instrument's programs and volumes
    /// must not change the registration or silence the organ.
    FileController controller{};
    /// Controls that the file's own control events leave alone.
    std::set<int> pinnedControls{};
};

struct TimedEvent {
    double seconds = 0;
    Event event;
};

/// A MIDI file as one console plays it. Every key that it presses is released by its end.
class Performance {
public:
    /// `console` must outlive it.
    Performance(MidiFile file, const ConsoleSpec& console, PerformanceOptions options = {});
    Performance(const Performance&) = delete;
    Performance& operator=(const Performance&) = delete;

    double seconds() const { return file_.seconds(); }
    const std::vector<Part>& parts() const { return parts_; }

    /// The next event in order of time, or null at the end. It stays the next until pop().
    const TimedEvent* peek();
    void pop() { ++taken_; }

private:
    struct Held {
        const Part* part;
        int note;
        int key;
    };

    void take(const MidiFileEvent& event);
    void takeControlEvent(std::string_view text);
    void press(const Part& part, int note, float speed);
    void release(const Part* part, int channel, int note);
    template <typename Which>
    void releaseEach(Which which);

    MidiFile file_;
    const ConsoleSpec& console_;
    PerformanceOptions options_;
    std::vector<Part> parts_;
    MidiFile::Reader reader_;
    std::vector<Held> held_;
    /// What the last event of the file came to.
    std::vector<Event> events_;
    std::size_t taken_ = 0;
    TimedEvent next_;
};

} // namespace halfmoon
