#include "src/app/practice/take.h"

#include "src/formats/text/endings.h"
#include "src/formats/text/input_error.h"

namespace halfmoon {
namespace {

/// Closes the writer if `work` fails.
template <typename Writer, typename Work>
void attempt(std::optional<Writer>& writer, Words& causes, Work work) {
    try {
        if (writer) {
            work();
        }
    } catch (const InputError& error) {
        causes.emplace_back(error.what());
        writer.reset();
    }
}

/// Every output is limited by itself, so their mean cannot clip.
std::vector<float> mixedToStereo(std::span<const float> frames, std::size_t channels) {
    const std::size_t channelsPerSide = (channels + 1) / 2;
    std::vector<float> stereo(frames.size() / channels * 2);
    for (std::size_t at = 0; at < frames.size(); ++at) {
        stereo[at / channels * 2 + at % channels % 2] += frames[at] / static_cast<float>(channelsPerSide);
    }
    return stereo;
}

} // namespace

Take::Take(std::shared_ptr<const LiveConsole> console, const std::string& stem, const std::string& soundSuffix)
    : console_(std::move(console)), paths_{stem + ".mid"},
      channelCount_(std::min(console_->channels, console_->spec().channelsWanted())),
      fileChannelCount_(endsInOneOf(soundSuffix, kLossySoundEndings) ? std::min(channelCount_, 2) : channelCount_) {
    midi_.emplace(paths_.front(), *console_, console_->startValues);
    if (soundSuffix.empty()) {
        return;
    }
    paths_.push_back(stem + soundSuffix);
    try {
        const SoundFormat format{static_cast<int>(console_->sampleRate), fileChannelCount_};
        sound_.emplace(paths_.back(), format, SoundWriter::Appears::atOnce);
    } catch (const InputError&) {
        QFile::remove(QString::fromStdString(paths_.front()));
        throw;
    }
}

void Take::add(const Journal::Entry& entry) {
    const Event& event = entry.event;
    frame_ = std::max(frame_, event.frame);
    if (!entry.isChange || !midi_) {
        return;
    }
    midi_->add(event);
    if (event.type == EventType::keyDown) {
        heldKeys_.emplace(event.keyboard, event.note);
    } else if (event.type == EventType::keyUp) {
        heldKeys_.erase({event.keyboard, event.note});
    }
}

void Take::add(const Journal::Sound& sound) {
    // The latency is taken out, as `render` does. What the journal lost becomes silence, so the rest keeps its time.
    const std::int64_t end = sound.firstSample + static_cast<std::int64_t>(sound.count);
    for (; sound_ && samplesSeen_ < end; ++samplesSeen_) {
        if (samplesSeen_ / console_->channels >= console_->latencyFrames &&
            samplesSeen_ % console_->channels < channelCount_) {
            unwritten_.push_back(samplesSeen_ < sound.firstSample ? 0
                                                                  : sound.samples[samplesSeen_ - sound.firstSample]);
        }
    }
}

Words Take::flush() {
    Words causes;
    attempt(midi_, causes, [&] { midi_->flush(frame_); });
    attempt(sound_, causes, [&] {
        const std::size_t count = unwritten_.size() / channelCount_ * channelCount_;
        const std::span frames = std::span(unwritten_).first(count);
        fileChannelCount_ == channelCount_ ? sound_->write(frames)
                                           : sound_->write(mixedToStereo(frames, channelCount_));
        sound_->flush();
        unwritten_.erase(unwritten_.begin(), unwritten_.begin() + static_cast<std::ptrdiff_t>(count));
    });
    return causes;
}

Words Take::finish() {
    for (const auto& [keyboard, note] : std::set(heldKeys_)) {
        add({0, true, Event::key(EventType::keyUp, keyboard, note).at(frame_)});
    }
    Words causes = flush();
    attempt(sound_, causes, [&] { sound_->finish(); });
    return causes;
}

} // namespace halfmoon
