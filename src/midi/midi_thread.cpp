#include "src/midi/midi_thread.h"

#include "src/audio/real_time.h"

namespace halfmoon {
namespace {

constexpr auto kFeedbackInterval = std::chrono::milliseconds(20);

} // namespace

MidiThread::MidiThread(Organ& organ, MidiPlan plan, Callbacks callbacks)
    : organ_(organ),
      callbacks_(std::move(callbacks)), tasks_{[plan = std::move(plan)](Router& router, MidiOutcome& outcome) {
          router.setPlan(plan, outcome);
      }},
      thread_([this](const std::stop_token& stop) { run(stop); }) {}

void MidiThread::post(Task task) {
    const std::lock_guard lock(mutex_);
    tasks_.push_back(std::move(task));
    doorbell_.ring();
}

void MidiThread::run(const std::stop_token& stop) {
    requestRealTime();
    MidiInputs inputs(
        {std::bind_front(&MidiThread::takeInputs, this), std::bind_front(&MidiThread::takeMessage, this)});
    const std::stop_callback wake(stop, [this] { doorbell_.ring(); });
    LiveClock::time_point feedbackAt;
    while (!stop.stop_requested()) {
        catchUp();
        // Taken before reading, so that a thread that was kept waiting does not blame a device for the silence.
        const LiveClock::time_point now = LiveClock::now();
        inputs.poll();
        MidiOutcome outcome;
        router_.watchLinks(now, outcome);
        play(outcome, now);
        if (now >= feedbackAt && inputs.isSettled()) {
            feedbackAt = now + kFeedbackInterval;
            for (auto& [port, message] : router_.feedbackDue(LiveClock::now())) {
                inputs.send(port, std::move(message));
            }
        }
        const LiveClock::time_point wakeAt = std::min(inputs.pollAt(), router_.watchLinksAt());
        const bool feedsBack = router_.hasFeedback() && inputs.isSettled();
        doorbell_.wait(inputs.descriptor(), feedsBack ? std::min(wakeAt, feedbackAt) : wakeAt);
    }
}

void MidiThread::catchUp() {
    MidiOutcome outcome;
    if (const auto console = organ_.console(); console != console_) {
        console_ = console;
        router_.setConsole(
            {console, &console->spec()}, [state = console->state](int control) { return state->control(control); },
            outcome);
    }
    std::unique_lock lock(mutex_);
    const std::vector<Task> tasks = std::exchange(tasks_, {});
    lock.unlock();
    for (const Task& task : tasks) {
        task(router_, outcome);
    }
    play(outcome, LiveClock::now());
}

void MidiThread::takeInputs(const std::vector<MidiInput>& inputs) {
    std::map<int, std::string> labels;
    for (const MidiInput& input : inputs) {
        labels[input.id] = input.label;
    }
    MidiOutcome outcome;
    router_.setPorts(labels, outcome);
    play(outcome, LiveClock::now());
    callbacks_.inputsChanged(inputs);
}

void MidiThread::takeMessage(int port, MidiBytes message, LiveClock::time_point time) {
    MidiOutcome outcome;
    const bool counts = router_.take(port, message, time, outcome);
    play(outcome, time);
    if (counts) {
        callbacks_.heard({router_.roleOf(port), {message.begin(), message.end()}, time, std::move(outcome), console_});
    }
}

void MidiThread::play(const MidiOutcome& outcome, LiveClock::time_point time) {
    for (const Event& event : outcome.events) {
        lastTime_ = std::max(lastTime_, time);
        organ_.send(Organ::Sender::midi, *console_, event, lastTime_);
    }
    for (const MidiOutcome::Request& request : outcome.requests) {
        callbacks_.requested(request);
    }
}

} // namespace halfmoon
