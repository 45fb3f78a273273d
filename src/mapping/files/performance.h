#pragma once

#include "src/mapping/files/file_controller.h"
#include "src/mapping/files/parts.h"
#include "src/mapping/key_map.h"

#include <set>

namespace halfmoon {

struct PerformanceOptions {
    PartChoices choices{};
    /// Without one, only notes, pedals, tunings and Halfmoon's own events count: another instrument's programs and
    /// volumes must not change the registration or silence the organ.
    FileController controller{};
    /// Controls that the file's own control events leave alone.
    std::set<int> pinnedControls{};
    /// Those among them that a piston has set, which the controller's messages leave alone as well.
    std::set<int> pistonControls{};
    /// The file's MIDI Tuning messages are passed over.
    bool keepsTuning = false;
    /// As the registration that the console starts with has it.
    SplitTranspose splitTranspose{};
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
    /// An event of the file, with a copy of its message.
    struct Waiting {
        MidiFileEvent event;
        MidiMessage message;
        bool isTaken = false;
    };

    /// Reads the events of the next moment. Returns false at the end.
    bool readMoment();
    void takeMoment();
    bool endsHeldNote(const MidiFileEvent& noteOff) const;
    void take(const MidiFileEvent& event);
    /// Makes the moves but those of `held` controls, and puts back what a piston among them does to those.
    void moveControls(std::span<const Event> moves, const std::set<int>& held);
    void takeTuning(MidiBytes message);
    void takeMessage(const MidiFileEvent& event);
    void press(HeldNotes::Note note);
    void pressBassLine(HeldNotes::Note note);

    MidiFile file_;
    const ConsoleSpec& console_;
    PerformanceOptions options_;
    std::vector<Part> parts_;
    /// For the last of the parts, if that is a bass line.
    std::vector<WrittenNote> bassLine_;
    std::size_t nextBassNote_ = 0;
    SplitKeyboards splitKeyboards_;
    MidiFile::Reader reader_;
    /// The first `momentSize_` are those of one moment. The one after them belongs to the next, if it has been read.
    std::vector<Waiting> moment_;
    std::size_t momentSize_ = 0;
    bool hasReadAhead_ = false;
    HeldNotes held_;
    const HeldNotes::Sink addKeyEvent_ = [this](const Event& event, const HeldNotes::Note& note) {
        events_.push_back({seconds_, event, note.part});
    };
    /// What the last moment of the file came to, and when.
    std::vector<TimedEvent> events_;
    std::size_t taken_ = 0;
    double seconds_ = 0;
};

} // namespace halfmoon
