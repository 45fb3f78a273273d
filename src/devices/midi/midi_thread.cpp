#include "src/devices/midi/midi_thread.h"

#include "src/devices/real_time.h"

namespace halfmoon {
namespace {

constexpr auto kFeedbackInterval = std::chrono::milliseconds(20);
/// Above the numbers of the sequencer's ports, and of the programs that send to ours.
constexpr int kPatchedPort = 1 << 17;

} // namespace

MidiThread::MidiThread(Instrument& instrument, MidiConfiguration configuration, Callbacks callbacks)
    : instrument_(instrument), callbacks_(std::move(callbacks)), tasks_{[configuration = std::move(configuration)](
                                                                            Router& router, MidiOutcome& outcome) {
          router.setConfiguration(configuration, outcome);
      }},
      thread_([this](const std::stop_token& stop) { run(stop); }) {}

void MidiThread::post(Task task) {
    const std::lock_guard lock(mutex_);
    tasks_.push_back(std::move(task));
    wake_.signal();
}

void MidiThread::run(const std::stop_token& stop) {
    requestRealTime();
    const auto takeInputs = [this](const std::vector<MidiInput>& direct) {
        directInputs_ = direct;
        announceInputs();
    };
    MidiInputs inputs({takeInputs, std::bind_front(&MidiThread::takeDirect, this)});
    const std::stop_callback wake(stop, [this] { wake_.signal(); });
    LiveClock::time_point feedbackAt;
    while (!stop.stop_requested()) {
        catchUp();
        // Taken before reading, so that a thread that was kept waiting does not blame a device for the silence.
        const LiveClock::time_point now = LiveClock::now();
        // Direct inputs come first, so that the patchbay's copies of their messages are known for such.
        inputs.poll();
        readPatched();
        router_.checkActiveSensing(now, outcome_);
        play(now);
        if (now >= feedbackAt && inputs.isSettled()) {
            feedbackAt = now + kFeedbackInterval;
            for (auto& [port, message] : router_.feedbackDue(LiveClock::now())) {
                if (port == kPatchedPort) {
                    patched_.send(message);
                } else {
                    inputs.send(port, std::move(message));
                }
            }
        }
        const LiveClock::time_point wakeAt = std::min(inputs.pollAt(), router_.nextSensingCheck());
        const bool feedsBack = router_.hasFeedback() && inputs.isSettled();
        wake_.wait(inputs.descriptor(), feedsBack ? std::min(wakeAt, feedbackAt) : wakeAt);
    }
}

void MidiThread::catchUp() {
    const auto console = instrument_.console();
    if (console_ == nullptr || console->description != console_->description) {
        router_.releaseControls(outcome_);
        play(LiveClock::now());
        router_.setConsole(
            {console, &console->spec()}, [this](int control) { return console_->state->control(control); }, outcome_);
    }
    // One that was only built anew takes over held keys and brakes, so the router goes on as it is.
    console_ = console;
    std::unique_lock lock(mutex_);
    const std::vector<Task> tasks = std::exchange(tasks_, {});
    lock.unlock();
    for (const Task& task : tasks) {
        task(router_, outcome_);
    }
    play(LiveClock::now());
}

void MidiThread::announceInputs() {
    if (!directInputs_) {
        return;
    }
    std::vector<MidiInput> inputs = *directInputs_;
    if (isPatched_) {
        inputs.push_back({.id = kPatchedPort, .label = kPatchedMidiName, .takesFeedback = true});
    }
    std::map<int, std::string> labels;
    for (const MidiInput& input : inputs) {
        labels[input.id] = input.label;
    }
    router_.setPorts(labels, outcome_);
    play(LiveClock::now());
    // The first word of inputs waits for both kinds, or it might say that there are none.
    if (hasLookedForPatchbay_) {
        callbacks_.inputsChanged(inputs);
    }
}

void MidiThread::takeDirect(int port, MidiBytes message, LiveClock::time_point time) {
    if (takeMessage(port, message, time)) {
        duplicates_.takeDirect(message, time);
    }
}

void MidiThread::readPatched() {
    PatchedMidiQueues& queues = patched_.queues();
    if (queues.hasLooked != hasLookedForPatchbay_ || queues.isConnected != isPatched_) {
        hasLookedForPatchbay_ = queues.hasLooked;
        isPatched_ = queues.isConnected;
        announceInputs();
    }
    const bool mayHaveLost = queues.mayHaveLost.exchange(false);
    for (PatchedMidiQueues::Chunk chunk; queues.received.try_dequeue(chunk);) {
        patchedParser_.take(chunk.filled(), [this, &chunk](MidiBytes message) {
            if (!duplicates_.isCopy(message, chunk.time)) {
                takeMessage(kPatchedPort, message, chunk.time, chunk.serverFrame);
            }
        });
    }
    if (mayHaveLost) {
        router_.releasePort(kPatchedPort, outcome_);
    }
}

bool MidiThread::takeMessage(int port, MidiBytes message, LiveClock::time_point time, ServerFrame serverFrame) {
    const bool counts = router_.take(port, message, time, outcome_);
    send(time, serverFrame);
    if (counts) {
        callbacks_.received({router_.roleOf(port), {message.begin(), message.end()}, time, outcome_, console_});
    }
    outcome_.clear();
    return counts;
}

void MidiThread::play(LiveClock::time_point time) {
    send(time);
    outcome_.clear();
}

void MidiThread::send(LiveClock::time_point time, ServerFrame serverFrame) {
    for (const Event& event : outcome_.events) {
        lastTime_ = std::max(lastTime_, time);
        instrument_.send(Instrument::Sender::midi, *console_, event, lastTime_, serverFrame);
    }
    for (const MidiOutcome::Request& request : outcome_.requests) {
        callbacks_.requested(request);
    }
}

} // namespace halfmoon
