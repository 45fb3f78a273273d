#pragma once

#include "src/mapping/files/performance.h"
#include "src/mapping/silence.h"

namespace halfmoon {

/// Feeds a performance straight to an engine, and notes the keyboards on which it never sounds. It allocates, so it is
/// for rendering to a file and not to a device.
class PerformanceFeed final : public EventFeed {
public:
    /// Both must outlive it.
    PerformanceFeed(Performance& performance, const ConsoleSpec& console, double sampleRate);

    bool next(std::int64_t endFrame, Event& event) override;
    void applied(std::span<const Event> changes) override;

    /// By keyboard, for each that was played and could at no time sound.
    std::map<int, Silence> silentKeyboards() const;
    /// The notes that a bass line has added to the file's own.
    std::int64_t doubledNoteCount() const { return doubledNoteCount_; }

private:
    struct Keyboard {
        int keysDown = 0;
        bool couldSound = false;
        /// It has been looked at since a control last moved.
        bool isJudged = false;
        std::optional<Silence> silence;
    };

    Performance& performance_;
    const ConsoleSpec& console_;
    double sampleRate_;
    /// No event comes before it.
    std::int64_t nextFrame_ = 0;
    std::int64_t doubledNoteCount_ = 0;
    std::vector<float> values_;
    std::vector<Keyboard> keyboards_;
};

} // namespace halfmoon
