#include "src/devices/audio/audio_system.h"
#include "src/devices/audio/backends.h"
#include "src/devices/task_queue.h"

#include <QAudioSink>
#include <QEventLoop>
#include <QMediaDevices>
#include <QTimer>

namespace halfmoon {
namespace {

constexpr auto kPushInterval = std::chrono::milliseconds(2);
constexpr int kBuffersInHand = 4;
/// Qt plays nothing cleanly with less.
constexpr int kLeastFramesInHand = 512;
constexpr qsizetype kBlockFrames = 64;

thread_local bool onQtAudioThread = false;
QtMessageHandler usualHandler = nullptr;

void dropQtComplaints(QtMsgType type, const QMessageLogContext& context, const QString& text) {
    // Some come from libpulse's own thread.
    if (!onQtAudioThread && !text.startsWith("PulseAudioService") && !text.contains("Stream error: ")) {
        usualHandler(type, context, text);
    }
}

/// Qt Multimedia's objects belong to the thread that first used it, so there is one for the life of the program.
TaskQueue* startAudioThread() {
    if (driverMessagesAreSilenced()) {
        usualHandler = qInstallMessageHandler(dropQtComplaints);
    }
    std::promise<TaskQueue*> started;
    auto result = started.get_future();
    std::thread([started = std::move(started)]() mutable {
        onQtAudioThread = true;
        QEventLoop loop;
        TaskQueue tasks;
        started.set_value(&tasks);
        for (;;) {
            loop.exec();
        }
    }).detach();
    return result.get();
}

TaskQueue& audioThread() {
    static TaskQueue* const tasks = startAudioThread();
    return *tasks;
}

template <typename Work>
auto onAudioThread(Work work) {
    const auto task = std::make_shared<std::packaged_task<decltype(work())()>>(std::move(work));
    auto result = task->get_future();
    audioThread().post([task] { (*task)(); });
    return result;
}

QAudioFormat qtFormat(AudioFormat format) {
    QAudioFormat result;
    result.setSampleFormat(QAudioFormat::Float);
    result.setSampleRate(format.sampleRate);
    result.setChannelCount(format.channels);
    return result;
}

/// Push mode, since pull mode is silent with buffers short enough to play on.
class PushOutput {
public:
    PushOutput(const QAudioDevice& device, AudioFormat format)
        : gate(std::make_shared<RenderGate>(format.channels)), sink_(device, qtFormat(format)),
          block_(kBlockFrames * format.channels) {
        sink_.setBufferSize(
            sink_.format().bytesForFrames(std::max(kLeastFramesInHand, kBuffersInHand * format.bufferFrames)));
        output_ = sink_.start();
        if (output_ == nullptr || sink_.state() == QAudio::StoppedState) {
            throw std::runtime_error("the sound server does not answer");
        }
        QObject::connect(&sink_, &QAudioSink::stateChanged, &timer_, [this](QAudio::State state) {
            gate->dropouts += state == QAudio::IdleState && sink_.error() == QAudio::UnderrunError ? 1 : 0;
        });
        QObject::connect(&timer_, &QTimer::timeout, &timer_, [this] { push(); });
        timer_.setTimerType(Qt::PreciseTimer);
        timer_.start(kPushInterval);
    }

    double latencySeconds() const {
        return static_cast<double>(sink_.format().durationForBytes(static_cast<qint32>(sink_.bufferSize()))) / 1e6;
    }

    const std::shared_ptr<RenderGate> gate;

private:
    void push() {
        if (sink_.state() == QAudio::StoppedState) {
            gate->ended = true;
            timer_.stop();
            return;
        }
        const qsizetype blockBytes = std::ssize(block_) * qsizetype{sizeof(float)};
        // A server that has gone reports its room as -1, cast to a size.
        for (qsizetype room = std::min(sink_.bytesFree(), 4 * sink_.bufferSize()); room >= blockBytes;
             room -= blockBytes) {
            gate->pull(block_.data(), kBlockFrames);
            if (output_->write(reinterpret_cast<const char*>(block_.data()), blockBytes) < blockBytes) {
                return;
            }
        }
    }

    QAudioSink sink_;
    QIODevice* output_ = nullptr;
    std::vector<float> block_;
    QTimer timer_;
};

std::unique_ptr<AudioStream> openSink(const QAudioDevice& device, AudioFormat format) {
    auto* output = new PushOutput(device, format);
    return std::make_unique<AudioStream>(format, output->latencySeconds(), output->gate,
                                         [output](bool) { return onAudioThread([output] { delete output; }); });
}

} // namespace

void skipVideoProbes() {
    for (const char* name : {"QT_FFMPEG_DECODING_HW_DEVICE_TYPES", "QT_FFMPEG_ENCODING_HW_DEVICE_TYPES"}) {
        qputenv(name, ",");
    }
}

std::future<AudioDevices> scanQtMultimedia() {
    return onAudioThread([] {
        QList<QAudioDevice> outputs = QMediaDevices::audioOutputs();
        std::stable_partition(outputs.begin(), outputs.end(),
                              [usual = QMediaDevices::defaultAudioOutput().id()](const QAudioDevice& output) {
                                  return output.id() == usual;
                              });
        AudioDevices devices;
        for (const QAudioDevice& output : outputs) {
            addAudioDevice(devices, {.name = kThroughQtPrefix + output.description().toStdString(),
                                     .kind = AudioDevice::Kind::desktopThroughQt,
                                     .channels = output.preferredFormat().channelCount(),
                                     .mostChannels = output.maximumChannelCount(),
                                     .usualRate = output.preferredFormat().sampleRate(),
                                     .open = [output](AudioFormat format) {
                                         return onAudioThread([=] { return openSink(output, format); });
                                     }});
        }
        return devices;
    });
}

} // namespace halfmoon
