#include "src/app/practice/player.h"

#include "src/app/subscribe.h"
#include "src/formats/text/input_error.h"
#include "src/instrument/translation.h"

namespace halfmoon {
namespace {

/// Events go out this far ahead with their exact times, so the thread's lateness never reaches the music.
constexpr auto kLookAhead = std::chrono::milliseconds(60);
constexpr auto kStep = std::chrono::milliseconds(10);
constexpr auto kSilenceWatchInterval = std::chrono::milliseconds(330);

} // namespace

Player::Player(Instrument& instrument, Notices& notices)
    : instrument_(instrument), notices_(notices), console_(instrument.console()) {
    subscribe(instrument.consoleChanged, this, &Player::followConsole);
    silenceWatch_.setInterval(kSilenceWatchInterval);
    silenceWatch_.callOnTimeout(this, &Player::watchForSilence);
    thread_ = std::jthread([this](const std::stop_token& stopped) { run(stopped); });
}

void Player::open(const std::string& path) {
    MidiFile file = MidiFile::read(path == kDemoPiece ? console_->description->demo : path);
    stop();
    path_ = path;
    file_ = std::move(file);
    choices_ = {};
    silentKeyboards_.clear();
    notices_.withdraw("silence");
    layOut(false);
    if (std::ranges::any_of(score()->parts, [](const Part& part) { return part.isDrums && !part.keyboard; })) {
        notices_.post("player", tr("The drums on channel 10 are left out."), Notices::Weight::information);
    } else {
        notices_.withdraw("player");
    }
}

void Player::play(const std::string& path) {
    open(path);
    resume();
}

void Player::resume() {
    withPlayhead([&] {
        if (std::exchange(needsItsTuning_, false)) {
            playhead_->seek(playhead_->seconds());
        }
        playhead_->play();
    });
}

void Player::pause() {
    withPlayhead([&] { playhead_->pause(); });
}

void Player::stop() {
    withPlayhead([&] {
        playhead_->pause();
        const std::shared_ptr<const PipeOrganSpec>& organ = console_->spec().pipeOrgan;
        for (const auto& [control, value] : controlsBefore_) {
            const bool isTuning =
                organ && console_->spec().controls[control].setUp && control != organ->controls.transposer;
            needsItsTuning_ = needsItsTuning_ || isTuning;
            if (isTuning || isDemo()) {
                instrument_.send(Instrument::Sender::player, *console_, Event::set(control, value),
                                 timeOf(clockSeconds_));
            }
        }
        controlsBefore_.clear();
    });
}

void Player::seek(double seconds) {
    withPlayhead([&] { playhead_->seek(seconds); });
}

void Player::change(const PracticeSettings& settings) {
    withPlayhead([&] { playhead_->change(settings); });
}

void Player::place(int part, std::optional<int> keyboard) {
    if (playhead_ && part >= 0 && part < std::ssize(score()->parts)) {
        choices_.parts[part] = keyboard;
        layOut(true);
    }
}

void Player::setPresetKeys(bool pressed) {
    if (playhead_) {
        choices_.presetKeys = pressed;
        layOut(true);
    }
}

void Player::setMetronome(const MetronomeSettings& settings) {
    const std::lock_guard lock(mutex_);
    advance();
    if (!metronome_.on) {
        nextClickSeconds_ = clockSeconds_;
        clickCount_ = 0;
    }
    metronome_ = {settings.on,
                  std::clamp(settings.beatsPerMinute, MetronomeSettings::kSlowest, MetronomeSettings::kFastest),
                  std::clamp(settings.beatsPerBar, 0, MetronomeSettings::kLongestBar)};
    wake_.notify_all();
}

double Player::seconds() const {
    const std::lock_guard lock(mutex_);
    return playhead_ ? playhead_->seconds() : 0;
}

void Player::send(double clockSeconds, const Event& event) {
    if (event.type == EventType::set) {
        controlsBefore_.emplace(event.control, console_->state->control(event.control));
    }
    instrument_.send(Instrument::Sender::player, *console_, event, timeOf(clockSeconds));
}

void Player::beat(double clockSeconds, bool isFirst, bool isCountIn) {
    if (isCountIn || metronome_.on) {
        instrument_.clicker().click(timeOf(clockSeconds), isFirst && metronome_.beatsPerBar > 0);
    }
}

LiveClock::time_point Player::timeOf(double clockSeconds) const {
    return origin_ + std::chrono::round<LiveClock::duration>(std::chrono::duration<double>(clockSeconds));
}

void Player::withPlayhead(const std::function<void()>& work) {
    if (!playhead_) {
        return;
    }
    std::unique_lock lock(mutex_);
    advance();
    work();
    const bool wasPlaying = std::exchange(playing_, playhead_->isPlaying());
    lock.unlock();
    wake_.notify_all();
    if (playing_ != wasPlaying) {
        instrument_.setPieceIsPlaying(playing_);
        playing_ ? silenceWatch_.start() : silenceWatch_.stop();
        emit playingChanged();
    }
}

void Player::layOut(bool keepsPlace) {
    const auto console = instrument_.console();
    Score laidOut(*file_, console->spec(), {.choices = choices_});
    const bool wasPlaying = playing_ && keepsPlace;
    const PracticeSettings before = keepsPlace ? settings() : PracticeSettings{.countsIn = settings().countsIn};
    {
        const std::lock_guard lock(mutex_);
        advance();
        const double placeSeconds = keepsPlace ? playhead_->seconds() : 0;
        if (playhead_) {
            playhead_->pause();
        }
        PlayheadOutput& output = *this;
        playhead_.emplace(std::move(laidOut), console->spec(), console->state->controlValues(), output);
        console_ = console;
        playhead_->runTo(clockSeconds_);
        playhead_->change(before);
        if (placeSeconds > 0) {
            playhead_->seek(placeSeconds);
        }
        if (wasPlaying) {
            playhead_->play();
        }
    }
    emit scoreChanged();
}

void Player::followConsole() {
    const auto console = instrument_.console();
    if (console->description == console_->description || !playhead_) {
        const std::lock_guard lock(mutex_);
        console_ = console;
        return;
    }
    pause();
    controlsBefore_.clear();
    choices_ = {};
    try {
        if (isDemo()) {
            file_ = MidiFile::read(console->description->demo);
        }
    } catch (const InputError& error) {
        notices_.post("player", error.what());
    }
    layOut(!isDemo());
}

void Player::watchForSilence() {
    const auto console = instrument_.console();
    const std::vector<float> values = console->state->controlValues();
    std::map<int, Silence> silent;
    QStringList lines;
    for (int index = 0; index < std::ssize(console->spec().keyboards); ++index) {
        const KeyboardSpec& keyboard = console->spec().keyboards[index];
        // Once named, a keyboard stays so through its rests.
        bool isPlayed = silentKeyboards_.contains(index);
        for (int note = keyboard.lowestNote; note <= keyboard.highestNote; ++note) {
            isPlayed = isPlayed || console->state->keyIsDown(index, note);
        }
        const auto silence = isPlayed ? silenceOf(index, console->spec(), values) : std::nullopt;
        if (silence && !maySoundAnyway(*silence, keyboard)) {
            silent[index] = *silence;
            const QString text = silence == Silence::noStop      ? tr("%1 is silent: no stop is drawn for it.")
                                 : silence == Silence::cancelKey ? tr("%1 is silent: its cancel key is down.")
                                                                 : tr("%1 is silent: all its drawbars are pushed in.");
            lines << text.arg(QString::fromStdString(translate("Labels", keyboard.label.c_str())));
        }
    }
    if (silent != silentKeyboards_) {
        silentKeyboards_ = std::move(silent);
        lines.isEmpty() ? notices_.withdraw("silence") : notices_.post("silence", lines.join('\n'));
    }
}

void Player::run(const std::stop_token& stopped) {
    const auto busy = [&] { return metronome_.on || (playhead_ && playhead_->isPlaying()); };
    std::unique_lock lock(mutex_);
    while (wake_.wait(lock, stopped, busy) && !stopped.stop_requested()) {
        advance();
        wake_.wait_for(lock, stopped, kStep, [] { return false; });
    }
}

void Player::advance() {
    clockSeconds_ = std::chrono::duration<double>(LiveClock::now() + kLookAhead - origin_).count();
    const bool wasPlaying = playhead_ && playhead_->isPlaying();
    if (playhead_) {
        playhead_->runTo(clockSeconds_);
    }
    const double beatSeconds = 60 / metronome_.beatsPerMinute;
    // After a piece, or after the computer has slept, the count begins anew.
    if (wasPlaying || nextClickSeconds_ < clockSeconds_ - 1) {
        nextClickSeconds_ = clockSeconds_ + beatSeconds;
        clickCount_ = 0;
    }
    for (; metronome_.on && nextClickSeconds_ <= clockSeconds_; nextClickSeconds_ += beatSeconds) {
        beat(nextClickSeconds_, clickCount_ % std::max(metronome_.beatsPerBar, 1) == 0, false);
        ++clickCount_;
    }
    if (wasPlaying && !playhead_->isPlaying()) {
        const auto end = [this] {
            if (playing_ && seconds() >= score()->seconds) {
                stop();
                emit finished();
            }
        };
        mainThread_.post(end);
    }
}

} // namespace halfmoon
