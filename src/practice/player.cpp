#include "src/practice/player.h"

#include "src/practice/performance.h"

#include <condition_variable>

namespace halfmoon {
namespace {

/// Events go out this far ahead with their exact times, so the thread's lateness never reaches the music.
constexpr auto kLookAhead = std::chrono::milliseconds(50);

/// One playing of one piece, on the player's thread.
class Take {
public:
    Take(Organ& organ, const std::string& path)
        : organ_(organ), console_(organ.console()), restoresControls_(path == "demo"),
          performance_(MidiFile::read(path == "demo" ? console_->description->demo : path), console_->spec()) {}

    const std::vector<Part>& parts() const { return performance_.parts(); }

    void run(const std::stop_token& stop) {
        const LiveClock::time_point start = LiveClock::now() + kLookAhead;
        const auto timeOf = [&](double seconds) {
            return start + std::chrono::duration_cast<LiveClock::duration>(std::chrono::duration<double>(seconds));
        };
        time_ = start;
        for (const TimedEvent* next = performance_.peek(); next != nullptr; next = performance_.peek()) {
            if (!sleepUntil(timeOf(next->seconds) - kLookAhead, stop)) {
                break;
            }
            time_ = timeOf(next->seconds);
            send(next->event);
            performance_.pop();
        }
        sleepUntil(timeOf(performance_.seconds()), stop);
        tidyUp();
    }

private:
    /// False if it was stopped.
    bool sleepUntil(LiveClock::time_point time, const std::stop_token& stop) {
        std::unique_lock lock(mutex_);
        wake_.wait_until(lock, stop, time, [] { return false; });
        return !stop.stop_requested();
    }

    void send(const Event& event) {
        // A new audio format is the same console under another number, with all keys up.
        if (const auto now = organ_.console(); now != console_ && now->description == console_->description) {
            console_ = now;
            held_.clear();
        }
        if (event.type == EventType::keyDown) {
            held_.emplace(event.keyboard, event.note);
        } else if (event.type == EventType::keyUp) {
            const auto found = held_.find({event.keyboard, event.note});
            if (found == held_.end()) {
                return;
            }
            held_.erase(found);
        } else if (event.type == EventType::set && restoresControls_) {
            controlsBefore_.emplace(event.control, console_->state->control(event.control));
        }
        organ_.send(Organ::Sender::player, *console_, event, time_);
    }

    void tidyUp() {
        for (const auto& [keyboard, note] : std::multiset(held_)) {
            send(Event::key(EventType::keyUp, keyboard, note));
        }
        for (const auto& [control, value] : controlsBefore_) {
            send(Event::set(control, value));
        }
    }

    Organ& organ_;
    std::shared_ptr<const LiveConsole> console_;
    bool restoresControls_;
    Performance performance_;
    LiveClock::time_point time_;
    std::multiset<std::pair<int, int>> held_;
    std::map<int, float> controlsBefore_;
    std::mutex mutex_;
    std::condition_variable_any wake_;
};

} // namespace

Player::Player(Organ& organ, Notices& notices) : organ_(organ), notices_(notices) {
    connect(&organ, &Organ::consoleChanged, this, [this] {
        if (organ_.console()->description != description_) {
            stop();
        }
    });
}

Player::~Player() = default;

void Player::play(const std::string& path) {
    const auto take = std::make_shared<Take>(organ_, path);
    stop();
    if (std::ranges::any_of(take->parts(), [](const Part& part) { return !part.keyboard; })) {
        notices_.post("player", tr("The drums on channel 10 are left out."), Notices::Weight::information);
    }
    description_ = organ_.console()->description;
    thread_ = std::jthread([this, take, number = take_](const std::stop_token& stopped) {
        take->run(stopped);
        QMetaObject::invokeMethod(this, [this, number] {
            if (number == take_) {
                stop();
                emit finished();
            }
        });
    });
    emit playingChanged();
}

void Player::stop() {
    if (isPlaying()) {
        ++take_;
        thread_ = {};
        notices_.withdraw("player");
        emit playingChanged();
    }
}

} // namespace halfmoon
