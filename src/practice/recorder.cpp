#include "src/practice/recorder.h"

#include "src/files/input_error.h"
#include "src/practice/history.h"
#include "src/practice/take.h"

#include <QDateTime>
#include <QDir>

namespace halfmoon {
namespace {

constexpr auto kCollectEvery = std::chrono::milliseconds(400);
constexpr const char* kTopic = "recording";

/// A path in `folder` that no take has yet, without its ending.
std::string freeStem(const std::string& folder) {
    const QDir place(QString::fromStdString(folder));
    if (!place.mkpath(".")) {
        throw InputError({folder}, "this folder cannot be made");
    }
    const QString time = QDateTime::currentDateTime().toString("yyyy-MM-dd HH.mm.ss");
    QString name = time;
    for (int number = 2; !place.entryList({name + ".*"}).empty(); ++number) {
        name = QString("%1 (%2)").arg(time).arg(number);
    }
    return place.filePath(name).toStdString();
}

} // namespace

Recorder::Recorder(Organ& organ, Notices& notices) : organ_(organ), notices_(notices) {
    expectConsole();
    connect(&organ, &Organ::consoleChanged, this, &Recorder::expectConsole);
    thread_ = std::jthread([this](const std::stop_token& stopped) {
        std::condition_variable_any wake;
        std::unique_lock lock(mutex_);
        while (!wake.wait_for(lock, stopped, kCollectEvery, [&] { return stopped.stop_requested(); })) {
            collect();
        }
    });
}

Recorder::~Recorder() {
    blockSignals(true);
    stop();
}

void Recorder::start(const std::string& folder, const std::string& soundSuffix) {
    stop();
    notices_.withdraw(kTopic);
    folder_ = folder;
    soundSuffix_ = soundSuffix;
    seconds_ = 0;
    recording_ = true;
    if (!soundSuffix.empty()) {
        organ_.journal().keepSoundFrom(organ_.console()->number + 1);
    }
    try {
        organ_.restart();
    } catch (const InputError& error) {
        post(tr("Nothing is being recorded. %1").arg(error.what()));
        stop();
    }
    emit recordingChanged();
}

void Recorder::stop() {
    if (!std::exchange(recording_, false)) {
        return;
    }
    organ_.journal().keepSoundFrom();
    {
        const std::lock_guard lock(mutex_);
        collect();
        finish(take_);
        for (auto& [number, coming] : coming_) {
            finish(coming.take);
        }
    }
    emit recordingChanged();
}

void Recorder::keepThat(const std::string& folder) {
    std::unique_lock lock(mutex_);
    collect();
    const History* history = history_ && history_->hasNotes() ? history_.get() : earlierHistory_.get();
    try {
        if (history == nullptr) {
            post(tr("Nothing has been played in the last ten minutes."));
            return;
        }
        const std::string path = freeStem(folder) + ".mid";
        history->write(path);
        lock.unlock();
        notices_.withdraw(kTopic);
        emit saved({QString::fromStdString(path)});
    } catch (const InputError& error) {
        post(tr("The music could not be saved, and is still in memory. %1").arg(error.what()));
    }
}

void Recorder::expectConsole() {
    Coming coming{organ_.console(), nullptr};
    try {
        if (recording_) {
            coming.take = std::make_unique<Take>(coming.console, freeStem(folder_), soundSuffix_);
        }
    } catch (const InputError& error) {
        post(tr("Nothing is being recorded. %1").arg(error.what()));
        stop();
    }
    const std::lock_guard lock(mutex_);
    coming_[organ_.console()->number] = std::move(coming);
}

void Recorder::post(const QString& text) {
    QMetaObject::invokeMethod(
        this, [this, text] { notices_.post(kTopic, text); }, Qt::QueuedConnection);
}

void Recorder::collect() {
    Journal& journal = organ_.journal();
    for (const Journal::Entry* entry = journal.peekEntry(); entry != nullptr; entry = journal.peekEntry()) {
        if (console_ == 0 && entry->console < coming_.begin()->first) {
            journal.popEntry(); // It played before there was a recorder.
            continue;
        }
        if (entry->console != console_) {
            // The audio thread can be quicker than the main thread's word of a new console.
            if (!coming_.contains(entry->console)) {
                break;
            }
            turnTo(entry->console);
        }
        entry->isChange ? history_->add(entry->event) : history_->reach(entry->event.frame);
        if (take_) {
            take_->add(*entry);
        }
        journal.popEntry();
    }
    collectSound();
    const bool lost = journal.takeLoss();
    if (!take_) {
        return;
    }
    if (lost) {
        post(tr("The disk was too slow, and the recording has a gap."));
    }
    report(take_->flush());
    seconds_ = take_->seconds();
    if (take_->hasFailed()) {
        finish(take_);
        QMetaObject::invokeMethod(this, &Recorder::stop, Qt::QueuedConnection);
    }
}

void Recorder::collectSound() {
    Journal& journal = organ_.journal();
    for (auto* sound = journal.peekSound(); sound != nullptr && sound->console <= console_;
         sound = journal.peekSound()) {
        if (take_ && sound->console == console_) {
            take_->add(*sound);
        }
        journal.popSound();
    }
}

void Recorder::turnTo(int console) {
    collectSound();
    finish(take_);
    for (; coming_.begin()->first < console; coming_.erase(coming_.begin())) {
        finish(coming_.begin()->second.take);
    }
    Coming next = std::move(coming_.extract(console).mapped());
    console_ = console;
    take_ = std::move(next.take);
    if (history_ && &history_->description() == next.console->description.get()) {
        history_->continueOn(next.console);
        return;
    }
    if (history_ && history_->hasNotes()) {
        earlierHistory_ = std::move(history_);
    }
    history_ = std::make_unique<History>(next.console);
}

void Recorder::finish(std::unique_ptr<Take>& take) {
    if (!take) {
        return;
    }
    report(take->finish());
    const bool empty = take->seconds() == 0;
    QStringList paths;
    for (const std::string& path : take->paths()) {
        paths << QString::fromStdString(path);
    }
    take.reset();
    if (empty) {
        std::ranges::for_each(paths, [](const QString& path) { QFile::remove(path); });
    } else {
        QMetaObject::invokeMethod(
            this, [this, paths] { emit saved(paths); }, Qt::QueuedConnection);
    }
}

void Recorder::report(const Words& causes) {
    for (const std::string& cause : causes) {
        post(tr("A recording ended early, and what it holds is safe. %1").arg(QString::fromStdString(cause)));
    }
}

} // namespace halfmoon
