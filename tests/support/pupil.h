#pragma once

#include "src/app/practice/rehearsal.h"
#include "src/formats/description/description.h"

#include <QStringList>

namespace halfmoon::test {

/// Plays along with a Rehearsal as the player's thread would run it: in steps of 10 ms, and 60 ms ahead.
class Pupil : private PlayheadOutput {
public:
    Pupil(const MidiFile& file, const PracticeSettings& settings, const std::string& consoleName = "b3")
        : console(loadDescription(consoleName)),
          rehearsal(Score(file, console.spec), console.spec, console.spec.controls.initialValues(), *this) {
        rehearsal.change(settings);
        rehearsal.play();
    }

    /// Times are on the clock, which starts with the piece or its count.
    Pupil& strike(int keyboard, int note, double downSeconds, double heldSeconds) {
        keys_.emplace(downSeconds, Event::key(EventType::keyDown, keyboard, note));
        keys_.emplace(downSeconds + heldSeconds, Event::key(EventType::keyUp, keyboard, note));
        return *this;
    }

    void runTo(double endSeconds) {
        for (; steps_ <= endSeconds * 100; ++steps_) {
            const double seconds = steps_ / 100.0;
            for (; !keys_.empty() && keys_.begin()->first <= seconds; keys_.erase(keys_.begin())) {
                rehearsal.hear(keys_.begin()->first, keys_.begin()->second);
            }
            rehearsal.runTo(seconds, 0.06);
            std::ranges::move(rehearsal.takeResults(), std::back_inserter(results));
        }
    }

    /// Of each pass that is judged by then, as "late 62 at 0.5" or "clean", with " | " between passes.
    QString marksBy(double endSeconds) {
        runTo(endSeconds);
        const QStringList names{"wrong", "missed", "early", "late", "short", "long"};
        QStringList passes;
        for (const RunResult& result : results) {
            const auto spelled = [&](const Mark& mark) {
                return QString("%1 %2 at %3")
                    .arg(names[static_cast<int>(mark.mistake)])
                    .arg(mark.playedKey.note)
                    .arg(std::round(mark.startSeconds * 100) / 100);
            };
            passes << (result.marks.empty() ? "clean" : transformed<QStringList>(result.marks, spelled).join(", "));
        }
        return passes.join(" | ");
    }

    Description console;
    Rehearsal rehearsal;
    std::vector<RunResult> results;
    /// The keys that the console moved, as "0.5:+48".
    QStringList accompaniment;
    bool sentInOrder = true;

private:
    void send(double clockSeconds, const Event& event) override {
        sentInOrder = sentInOrder && clockSeconds >= std::exchange(lastSentSeconds_, clockSeconds);
        accompaniment << QString(event.type == EventType::keyDown ? "%1:+%2" : "%1:-%2")
                             .arg(std::round(clockSeconds * 1000) / 1000)
                             .arg(event.note);
    }
    void beat(double /*clockSeconds*/, bool /*isFirst*/, bool /*isCountIn*/) override {}

    std::multimap<double, Event> keys_;
    int steps_ = 0;
    double lastSentSeconds_ = 0;
};

} // namespace halfmoon::test
