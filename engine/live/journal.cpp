#include "engine/live/journal.h"

#include <readerwriterqueue/readerwriterqueue.h>

#include <algorithm>

namespace halfmoon {

struct Journal::Queues {
    moodycamel::ReaderWriterQueue<Entry> entries{32000};
    // Over ten seconds of stereo at the smallest buffer. The memory is not touched until something is recorded.
    moodycamel::ReaderWriterQueue<Sound> sounds{16000};
};

Journal::Journal() : queues_(std::make_unique<Queues>()) {}

Journal::~Journal() = default;

void Journal::write(const Entry& entry) {
    if (!queues_->entries.try_enqueue(entry)) {
        lost_ = true;
    }
}

void Journal::write(int console, std::int64_t firstSample, std::span<const float> samples) {
    if (console < soundFrom_) {
        return;
    }
    for (Sound sound{console, firstSample, 0, {}}; !samples.empty(); sound.firstSample += std::ssize(sound.samples)) {
        sound.count = std::min(samples.size(), sound.samples.size());
        std::copy_n(samples.begin(), sound.count, sound.samples.begin());
        samples = samples.subspan(sound.count);
        if (!queues_->sounds.try_enqueue(sound)) {
            lost_ = true;
        }
    }
}

const Journal::Entry* Journal::peekEntry() const {
    return queues_->entries.peek();
}

void Journal::popEntry() {
    queues_->entries.pop();
}

const Journal::Sound* Journal::peekSound() const {
    return queues_->sounds.peek();
}

void Journal::popSound() {
    queues_->sounds.pop();
}

} // namespace halfmoon
