#include "src/app/practice/player.h"

#include "src/app/practice/same_organ.h"
#include "src/app/subscribe.h"
#include "src/formats/text/input_error.h"
#include "src/instrument/translation.h"

namespace halfmoon {
namespace {

/// Events go out this far ahead with their exact times, so the thread's lateness never reaches the music.
constexpr double kLookAheadSeconds = 0.06;
constexpr auto kStep = std::chrono::milliseconds(10);
constexpr auto kSilenceWatchInterval = std::chrono::milliseconds(330);

/// The same controls' values by their places in another table.
std::map<int, float> movedTo(const ControlTable& to, const ControlTable& from, const std::map<int, float>& values) {
    std::map<int, float> moved;
    for (const auto& [control, value] : values) {
        if (const std::optional<int> place = to.find(from[control].id)) {
            moved[*place] = value;
        }
    }
    return moved;
}

} // namespace

Player::Player(Instrument& instrument, Notices& notices)
    : instrument_(instrument), notices_(notices), console_(instrument.console()) {
    subscribe(instrument.consoleChanged, this, &Player::followConsole);
    silenceWatch_.setInterval(kSilenceWatchInterval);
    silenceWatch_.callOnTimeout(this, &Player::watchForSilence);
    instrument.setKeyListener([this](const Event& event, LiveClock::time_point time) {
        keys_.add(time, event);
        wake_.notify_all();
    });
    thread_ = std::jthread([this](const std::stop_token& stopped) { run(stopped); });
}

Player::~Player() {
    instrument_.setKeyListener({});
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
    emit opened();
}

void Player::play(const std::string& path) {
    open(path);
    resume();
}

void Player::close() {
    stop();
    path_.clear();
    file_.reset();
    whileHeldOff([&] { rehearsal_.reset(); });
    notices_.withdraw("silence");
    emit scoreChanged();
}

void Player::audition(const std::string& path) {
    Score take(MidiFile::read(path), console_->spec());
    whileHeldOff([&] {
        endAudition();
        if (rehearsal_) {
            rehearsal_->pause();
        }
        PlayheadOutput& output = *this;
        audition_.emplace(std::move(take), console_->spec(), console_->state->controlValues(), output);
        audition_->runTo(clockSeconds_);
        audition_->play();
    });
}

void Player::resume() {
    withPiece([&] {
        if (std::exchange(needsItsTuning_, false)) {
            rehearsal_->seek(rehearsal_->playhead().seconds());
        }
        rehearsal_->play();
    });
}

void Player::pause() {
    withPiece([&] { rehearsal_->pause(); });
}

void Player::stop() {
    withPiece([&] {
        rehearsal_->pause();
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
    withPiece([&] { rehearsal_->seek(seconds); });
    emit progressed();
}

void Player::change(const PracticeSettings& settings) {
    if (rehearsal_) {
        whileHeldOff([&] { rehearsal_->change(settings); });
        emit settingsChanged();
    }
}

void Player::place(int part, std::optional<int> keyboard) {
    if (rehearsal_ && part >= 0 && part < std::ssize(score()->parts)) {
        choices_.parts[part] = keyboard;
        layOut(true);
    }
}

void Player::setPresetKeys(bool pressed) {
    if (rehearsal_) {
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

void Player::setLatencySeconds(double seconds) {
    const std::lock_guard lock(mutex_);
    latencySeconds_ = seconds;
}

double Player::seconds() const {
    const std::lock_guard lock(mutex_);
    return rehearsal_ ? rehearsal_->playhead().seconds() : 0;
}

Player::Progress Player::progress(LiveClock::time_point time) const {
    const std::lock_guard lock(mutex_);
    if (!rehearsal_) {
        return {};
    }
    return {rehearsal_->secondsAt(clockSecondsOf(time)), rehearsal_->passFromSeconds(), rehearsal_->isWaiting(),
            rehearsal_->awaitedChord()};
}

PracticeSettings Player::settings() const {
    const std::lock_guard lock(mutex_);
    return rehearsal_ ? rehearsal_->playhead().settings() : PracticeSettings{};
}

void Player::send(double clockSeconds, const Event& event) {
    if (event.type == EventType::set) {
        (audition_ ? controlsBeforeAudition_ : controlsBefore_)
            .emplace(event.control, console_->state->control(event.control));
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

double Player::clockSecondsOf(LiveClock::time_point time) const {
    return std::chrono::duration<double>(time - origin_).count();
}

void Player::whileHeldOff(const std::function<void()>& work) {
    std::unique_lock lock(mutex_);
    advance();
    work();
    const bool wasAuditioning = std::exchange(auditioning_, audition_.has_value());
    const bool wasPlaying = std::exchange(playing_, audition_ || (rehearsal_ && rehearsal_->playhead().isPlaying()));
    lock.unlock();
    wake_.notify_all();
    if (playing_ != wasPlaying || auditioning_ != wasAuditioning) {
        instrument_.setPieceIsPlaying(playing_);
        playing_ ? silenceWatch_.start() : silenceWatch_.stop();
        emit playingChanged();
    }
}

void Player::withPiece(const std::function<void()>& work) {
    whileHeldOff([&] {
        endAudition();
        if (rehearsal_) {
            work();
        }
    });
}

void Player::endAudition() {
    if (!audition_) {
        return;
    }
    audition_->pause();
    audition_.reset();
    for (const auto& [control, value] : std::exchange(controlsBeforeAudition_, {})) {
        instrument_.send(Instrument::Sender::player, *console_, Event::set(control, value), timeOf(clockSeconds_));
    }
}

void Player::layOut(bool keepsPlace) {
    const auto console = instrument_.console();
    Score laidOut(*file_, console->spec(), {.choices = choices_});
    const bool wasPlaying = playing_ && !auditioning_ && keepsPlace;
    const PracticeSettings before = settings();
    whileHeldOff([&] {
        endAudition();
        const double placeSeconds = keepsPlace ? rehearsal_->playhead().seconds() : 0;
        const bool playsOn = wasPlaying && !rehearsal_->playhead().isCounting();
        if (rehearsal_) {
            rehearsal_->pause();
        }
        PlayheadOutput& output = *this;
        rehearsal_.emplace(std::move(laidOut), console->spec(), console->state->controlValues(), output);
        controlsBefore_ = movedTo(console->spec().controls, console_->spec().controls, controlsBefore_);
        console_ = console;
        rehearsal_->runTo(clockSeconds_ - kLookAheadSeconds, kLookAheadSeconds);
        PracticeSettings next =
            keepsPlace ? before : PracticeSettings{.countsIn = before.countsIn, .speedsUp = before.speedsUp};
        // A piece that plays on is not taken back to its bar line and counted in again.
        next.countsIn = before.countsIn && !playsOn;
        rehearsal_->change(next);
        if (placeSeconds > 0) {
            rehearsal_->seek(placeSeconds);
        }
        if (wasPlaying) {
            rehearsal_->play();
            rehearsal_->change(before);
        }
    });
    emit scoreChanged();
}

void Player::followConsole() {
    const auto console = instrument_.console();
    const bool isReadAgain = isSameOrgan(*console->description, *console_->description);
    if (console->description != console_->description) {
        isReadAgain ? withPiece([] {}) : pause();
    }
    if (console->description == console_->description || !rehearsal_) {
        const std::lock_guard lock(mutex_);
        console_ = console;
        return;
    }
    if (isReadAgain) {
        layOut(true);
        return;
    }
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
    const auto busy = [&] {
        return metronome_.on || audition_ || (rehearsal_ && rehearsal_->isBusy()) || !keys_.isEmpty();
    };
    std::unique_lock lock(mutex_);
    while (wake_.wait(lock, stopped, busy) && !stopped.stop_requested()) {
        advance();
        // A piece that waits goes on as soon as the key is down.
        wake_.wait_for(lock, stopped, kStep, [&] { return keys_.hasAnyBy(LiveClock::now()); });
    }
}

void Player::advancePiece() {
    const bool wasPlaying = rehearsal_->playhead().isPlaying();
    rehearsal_->setLatencySeconds(latencySeconds_);
    rehearsal_->runTo(clockSeconds_ - kLookAheadSeconds, kLookAheadSeconds);
    if (const std::pair waiting(rehearsal_->isWaiting(), rehearsal_->awaitedChord()); waiting != waiting_) {
        waiting_ = waiting;
        mainThread_.post([this] { emit progressed(); });
    }
    for (RunResult& result : rehearsal_->takeResults()) {
        mainThread_.post([this, result = std::move(result), judgedChart = rehearsal_->chart()] {
            if (judgedChart == chart()) {
                emit settingsChanged();
                emit judged(result);
            }
        });
    }
    if (wasPlaying && !rehearsal_->playhead().isPlaying()) {
        mainThread_.post([this] {
            if (playing_ && !auditioning_ && seconds() >= score()->seconds) {
                stop();
                emit finished();
            }
        });
    }
}

void Player::advanceAudition() {
    audition_->runTo(clockSeconds_);
    if (!audition_->isPlaying()) {
        endAudition();
        mainThread_.post([this] { whileHeldOff([] {}); });
    }
}

void Player::advance() {
    const LiveClock::time_point now = LiveClock::now();
    clockSeconds_ = clockSecondsOf(now) + kLookAheadSeconds;
    const bool wasPlaying = audition_ || (rehearsal_ && rehearsal_->playhead().isPlaying());
    for (const auto& [time, event] : keys_.takeUntil(now)) {
        if (rehearsal_) {
            rehearsal_->hear(clockSecondsOf(time), event);
        }
    }
    if (rehearsal_) {
        advancePiece();
    }
    if (audition_) {
        advanceAudition();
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
}

} // namespace halfmoon
