#include "src/app/practice/recorder.h"

#include "src/app/practice/history.h"
#include "src/app/practice/take.h"
#include "src/app/subscribe.h"
#include "src/formats/text/input_error.h"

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

Recorder::Recorder(Instrument& instrument, Notices& notices) : instrument_(instrument), notices_(notices) {
    expectConsole();
    subscribe(instrument.consoleChanged, this, &Recorder::expectConsole);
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
        instrument_.journal().keepSoundFrom(instrument_.console()->number + 1);
    }
    try {
        instrument_.restart();
    } catch (const InputError& error) {
        post(tr("Nothing is being recorded. %1").arg(error.what()));
        stop();
    }
    emit recordingChanged();
}

QStringList Recorder::stop() {
    if (!recording_) {
        return {};
    }
    recording_ = false;
    instrument_.journal().keepSoundFrom();
    std::unique_lock lock(mutex_);
    collect();
    QStringList paths = finish(take_);
    for (auto& [number, pending] : pending_) {
        paths += finish(pending.take);
    }
    lock.unlock();
    emit recordingChanged();
    return paths;
}

QStringList Recorder::keepThat(const std::string& folder) {
    std::unique_lock lock(mutex_);
    collect();
    const History* history = history_ && history_->hasNotes() ? history_.get() : earlierHistory_.get();
    try {
        if (history == nullptr) {
            post(tr("Nothing has been played in the last ten minutes."));
            return {};
        }
        const std::string path = freeStem(folder) + ".mid";
        history->write(path);
        lock.unlock();
        notices_.withdraw(kTopic);
        QStringList paths{QString::fromStdString(path)};
        emit saved(paths);
        return paths;
    } catch (const InputError& error) {
        post(tr("The music could not be saved, and is still in memory. %1").arg(error.what()));
        return {};
    }
}

void Recorder::expectConsole() {
    Pending pending{instrument_.console(), nullptr};
    try {
        if (recording_) {
            pending.take = std::make_unique<Take>(pending.console, freeStem(folder_), soundSuffix_);
        }
    } catch (const InputError& error) {
        post(tr("Nothing is being recorded. %1").arg(error.what()));
        stop();
    }
    const std::lock_guard lock(mutex_);
    pending_[instrument_.console()->number] = std::move(pending);
}

void Recorder::post(const QString& text) {
    mainThread_.post([this, text] { notices_.post(kTopic, text); });
}

void Recorder::collect() {
    Journal& journal = instrument_.journal();
    for (const Journal::Entry* entry = journal.peekEntry(); entry != nullptr; entry = journal.peekEntry()) {
        if (console_ == 0 && entry->console < pending_.begin()->first) {
            journal.popEntry(); // It played before there was a recorder.
            continue;
        }
        if (entry->console != console_) {
            // The audio thread can be quicker than the main thread's word of a new console.
            if (!pending_.contains(entry->console)) {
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
        mainThread_.post([this] { stop(); });
    }
}

void Recorder::collectSound() {
    Journal& journal = instrument_.journal();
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
    for (; pending_.begin()->first < console; pending_.erase(pending_.begin())) {
        finish(pending_.begin()->second.take);
    }
    Pending next = std::move(pending_.extract(console).mapped());
    console_ = console;
    take_ = std::move(next.take);
    if (history_ && history_->canContinueOn(*next.console->description)) {
        history_->continueOn(next.console);
        return;
    }
    if (history_ && history_->hasNotes()) {
        earlierHistory_ = std::move(history_);
    }
    history_ = std::make_unique<History>(next.console);
}

QStringList Recorder::finish(std::unique_ptr<Take>& take) {
    if (!take) {
        return {};
    }
    report(take->finish());
    const bool empty = take->seconds() == 0;
    auto paths = transformed<QStringList>(take->paths(), QString::fromStdString);
    take.reset();
    if (empty) {
        std::ranges::for_each(paths, [](const QString& path) { QFile::remove(path); });
        return {};
    }
    mainThread_.post([this, paths] { emit saved(paths); });
    return paths;
}

void Recorder::report(const Words& causes) {
    for (const std::string& cause : causes) {
        post(tr("A recording ended early, and what it holds is safe. %1").arg(QString::fromStdString(cause)));
    }
}

} // namespace halfmoon
