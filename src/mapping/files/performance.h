#pragma once

#include "src/mapping/files/file_controller.h"
#include "src/mapping/files/parts.h"
#include "src/mapping/held_notes.h"

#include <set>

namespace halfmoon {

struct PerformanceOptions {
    ChannelMap channels{};
    PartMap parts{};
    /// Without one, only notes, the damper pedal and Halfmoon's own events count: another instrument's programs and
    /// volumes must not change the registration or silence the organ.
    FileController controller{};
    /// Controls that the file's own control events leave alone.
    std::set<int> pinnedControls{};
};

struct TimedEvent {
    double seconds = 0;
    Event event;
    /// Of a key event, its place in parts().
    int part = -1;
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
    void take(const MidiFileEvent& event);
    void takeControlEvent(std::string_view text);
    void takeMessage(int track, MidiBytes message);
    void press(const Part& part, HeldNotes::Note note);
    void releaseAll();

    MidiFile file_;
    const ConsoleSpec& console_;
    PerformanceOptions options_;
    std::vector<Part> parts_;
    MidiFile::Reader reader_;
    HeldNotes held_;
    const HeldNotes::Sink addKeyEvent_ = [this](const Event& event, const HeldNotes::Note& note) {
        events_.push_back({seconds_, event, note.part});
    };
    /// What the last event of the file came to, and when.
    std::vector<TimedEvent> events_;
    std::size_t taken_ = 0;
    double seconds_ = 0;
};

} // namespace halfmoon
