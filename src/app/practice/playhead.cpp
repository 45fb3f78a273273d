#include "src/app/practice/playhead.h"

namespace halfmoon {
namespace {

// A loop that is shorter would keep the player busy without making a sound.
constexpr double kShortestLoopSeconds = 0.05;
/// Of the bar after it: seven quavers before four-four, and a little more.
constexpr double kLongestUpbeatShare = 0.9;
/// How much faster it goes to catch up with a player who is ahead.
constexpr double kHurryFactor = 4;

} // namespace

PracticeSettings PracticeSettings::fittedTo(const Score& score) const {
    PracticeSettings fitted = *this;
    fitted.tempo = std::clamp(tempo, kSlowestTempo, kFastestTempo);
    fitted.semitones = std::clamp(semitones, -kWidestTransposition, kWidestTransposition);
    if (auto& loop = fitted.loopBars) {
        loop->first = std::clamp(loop->first, 1, score.barCount());
        loop->second = std::clamp(loop->second, loop->first, score.barCount());
        if (score.secondsOfBar(loop->second + 1) - score.secondsOfBar(loop->first) < kShortestLoopSeconds) {
            loop.reset();
        }
    }
    return fitted;
}

Playhead::Playhead(Score score, const ConsoleSpec& console, std::vector<float> values, PlayheadOutput& output)
    : score_(std::move(score)), console_(console), firstValues_(std::move(values)), output_(output) {
    score_.dropClosingSilence();
}

bool Playhead::advance(double& position, double seconds, double clockSeconds) {
    const double arrival = clockSeconds_ + std::max(0.0, seconds - position) / tempo();
    if (arrival > clockSeconds) {
        position += (clockSeconds - clockSeconds_) * tempo();
        clockSeconds_ = clockSeconds;
        return false;
    }
    position = std::max(position, seconds);
    clockSeconds_ = arrival;
    return true;
}

Playhead::Count Playhead::countInto(int bar) const {
    const auto lengthOf = [&](int number) { return score_.secondsOfBar(number + 1) - score_.secondsOfBar(number); };
    const bool isUpbeat = bar == 1 && lengthOf(1) < kLongestUpbeatShare * lengthOf(2);
    // An upbeat is short, and a last bar may be; then its neighbour gives the count.
    const int counted = isUpbeat ? 2 : bar == score_.barCount() && bar > 1 ? bar - 1 : bar;
    const auto first = std::ranges::find(score_.beats, counted, &Score::Beat::bar);
    Count count{static_cast<int>(std::ranges::count(score_.beats, counted, &Score::Beat::bar)),
                first + 1 != score_.beats.end() ? first[1].seconds - first->seconds : 0.5};
    const double barSeconds = count.beatsPerBar * count.beatSeconds;
    // The upbeat takes its place in the count, after at least two clicks.
    count.lengthSeconds = barSeconds - (isUpbeat ? lengthOf(1) : 0);
    if (isUpbeat && count.lengthSeconds < count.beatSeconds + kMomentSeconds) {
        count.lengthSeconds += barSeconds;
    }
    return count;
}

void Playhead::countIn(double clockSeconds) {
    while (count_) {
        const double click = count_->nextBeat * count_->beatSeconds;
        const bool arrived = advance(count_->seconds, std::min(click, count_->lengthSeconds), clockSeconds);
        if (!arrived) {
            return;
        }
        if (click < count_->lengthSeconds - kMomentSeconds) {
            output_.beat(clockSeconds_, count_->nextBeat++ % count_->beatsPerBar == 0, true);
        } else {
            count_.reset();
            matchKeys();
        }
    }
}

void Playhead::runTo(double clockSeconds) {
    clockSeconds = std::max(clockSeconds, clockSeconds_);
    countIn(clockSeconds);
    while (playing_ && !count_ && !isHeld()) {
        const auto& loop = settings_.loopBars;
        const double end = endSeconds();
        const double step = nextStep_ < score_.steps.size() ? score_.steps[nextStep_].seconds : HUGE_VAL;
        const double beat = nextBeat_ < score_.beats.size() ? score_.beats[nextBeat_].seconds : HUGE_VAL;
        const double next = std::min({step, beat, end, holdSeconds_, hurryToSeconds_.value_or(HUGE_VAL)});
        const bool arrived = advance(seconds_, next, clockSeconds);
        if (!arrived) {
            break;
        }
        if (hurryToSeconds_ && seconds_ >= *hurryToSeconds_) {
            hurryToSeconds_.reset();
            reportPace();
        } else if (loop && seconds_ > end - kMomentSeconds) {
            output_.reachedEnd();
            seek(score_.secondsOfBar(loop->first));
        } else if (seconds_ > holdSeconds_ - kMomentSeconds) {
            hold();
        } else if (step <= seconds_) {
            take(score_.steps[nextStep_++]);
        } else if (beat <= seconds_) {
            output_.beat(clockSeconds_, score_.beats[nextBeat_++].isFirst, false);
        } else {
            output_.reachedEnd();
            pause();
        }
    }
    clockSeconds_ = clockSeconds;
}

void Playhead::play() {
    if (playing_) {
        return;
    }
    if (const auto& loop = settings_.loopBars) {
        if (const int bar = score_.barAt(seconds_);
            bar < loop->first || bar > loop->second || seconds_ >= score_.seconds) {
            seek(score_.secondsOfBar(loop->first));
        }
    } else if (seconds_ >= score_.seconds) {
        seek(0);
    }
    if (settings_.countsIn) {
        const int bar = score_.barAt(seconds_);
        seek(score_.secondsOfBar(bar));
        count_ = countInto(bar);
    }
    playing_ = true;
    matchKeys();
    reportPace();
}

void Playhead::pause() {
    playing_ = false;
    count_.reset();
    heldSinceSeconds_.reset();
    hurryToSeconds_.reset();
    matchKeys();
}

void Playhead::seek(double seconds) {
    heldSinceSeconds_.reset();
    hurryToSeconds_.reset();
    while (!held_.empty()) {
        release(held_.begin()->first);
    }
    seconds_ = std::clamp(seconds, 0.0, score_.seconds);
    const double from = seconds_ - kMomentSeconds;
    nextStep_ = std::ranges::lower_bound(score_.steps, from, {}, &Score::Step::seconds) - score_.steps.begin();
    nextBeat_ = std::ranges::lower_bound(score_.beats, from, {}, &Score::Beat::seconds) - score_.beats.begin();
    matchControls();
    matchKeys();
    reportPace();
}

void Playhead::change(const PracticeSettings& settings) {
    settings_ = settings.fittedTo(score_);
    heldSinceSeconds_.reset();
    matchKeys();
    reportPace();
}

void Playhead::goOnTo(double seconds, double clockSeconds) {
    if (heldSinceSeconds_) {
        // Nothing has been sent since it was held, so its clock can go back that far.
        clockSeconds_ = std::clamp(clockSeconds, *heldSinceSeconds_, clockSeconds_);
        heldSinceSeconds_.reset();
    }
    hurryToSeconds_ = seconds > seconds_ ? std::optional(seconds) : std::nullopt;
    reportPace();
}

double Playhead::endSeconds() const {
    return settings_.loopBars ? score_.secondsOfBar(settings_.loopBars->second + 1) : score_.seconds;
}

double Playhead::tempo() const {
    return isHeld() ? 0 : settings_.tempo * (hurryToSeconds_ ? kHurryFactor : 1);
}

void Playhead::reportPace() {
    if (playing_) {
        output_.paced({clockSeconds_, seconds_ - (count_ ? count_->lengthSeconds - count_->seconds : 0), tempo()});
    }
}

void Playhead::hold() {
    for (const auto& [note, key] : std::map(held_)) {
        if (score_.notes[note].endSeconds < seconds_ + kTogetherSeconds) {
            release(note);
        }
    }
    heldSinceSeconds_ = clockSeconds_;
    reportPace();
}

void Playhead::take(const Score::Step& step) {
    if (step.note < 0) {
        output_.send(clockSeconds_, step.event);
    } else if (step.event.type == EventType::keyDown) {
        press(step.note);
    } else if (step.event.type == EventType::keyUp) {
        release(step.note);
    } else if (const auto held = held_.find(step.note); held != held_.end()) {
        output_.send(clockSeconds_,
                     Event::key(EventType::keyDepth, step.event.keyboard, held->second, step.event.value));
    }
}

std::optional<int> Playhead::keyOf(int note) const {
    const Event& written = score_.notes[note].press;
    return keyInCompass(console_.keyboards[written.keyboard], written.note + settings_.semitones);
}

void Playhead::press(int note) {
    const Score::Note& written = score_.notes[note];
    const std::optional<int> key = keyOf(note);
    if (key && !settings_.mutedParts.contains(written.part) && !held_.contains(note)) {
        held_[note] = *key;
        output_.send(clockSeconds_, Event::key(EventType::keyDown, written.press.keyboard, *key, written.press.value));
    }
}

void Playhead::release(int note) {
    if (const auto held = held_.extract(note)) {
        output_.send(clockSeconds_, Event::key(EventType::keyUp, score_.notes[note].press.keyboard, held.mapped()));
    }
}

void Playhead::matchKeys() {
    const bool sounding = playing_ && !count_;
    for (const auto& [note, key] : std::map(held_)) {
        if (!sounding || key != keyOf(note) || settings_.mutedParts.contains(score_.notes[note].part)) {
            release(note);
        }
    }
    for (std::size_t index = 0; sounding && index < nextStep_; ++index) {
        const Score::Step& step = score_.steps[index];
        if (step.event.type == EventType::keyDown && score_.notes[step.note].endSeconds > seconds_ + kMomentSeconds) {
            press(step.note);
        }
    }
}

void Playhead::matchControls() {
    std::map<int, float> values;
    for (const Score::Step& step : score_.steps) {
        if (step.event.type != EventType::set || console_.controls[step.event.control].momentary) {
            continue;
        }
        float& value = values.emplace(step.event.control, firstValues_[step.event.control]).first->second;
        value = step.seconds < seconds_ + kMomentSeconds ? step.event.value : value;
    }
    for (const auto& [control, value] : values) {
        output_.send(clockSeconds_, Event::set(control, value));
    }
}

} // namespace halfmoon
