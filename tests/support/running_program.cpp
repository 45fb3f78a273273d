#include "tests/support/running_program.h"

#include "src/formats/sound/sound_file.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QThread>
#include <sys/prctl.h>

#include <csignal>

namespace halfmoon::test {
namespace {

constexpr int kTimeoutMs = 30'000;
constexpr int kRate = 48000;
constexpr const char* kNullSink = "module-null-sink sink_name=out rate=48000 channels=2 format=float32le norewinds=1 "
                                  "sink_properties=device.description=Speakers";

void send(const QProcess& process, int number) {
    if (process.processId() > 0) {
        ::kill(static_cast<pid_t>(process.processId()), number);
    }
}

} // namespace

Room::Room() {
    for (const char* name : {"HOME", "XDG_RUNTIME_DIR", "XDG_CONFIG_HOME", "XDG_DATA_HOME"}) {
        environment_.insert(name, folder_.path());
    }
    environment_.insert("PATH", qEnvironmentVariable("PATH"));
    environment_.insert("LC_ALL", "C.UTF-8");
    environment_.insert("PULSE_SERVER", "unix:" + path("pulse/native"));
    environment_.insert("DBUS_SESSION_BUS_ADDRESS", "disabled:");
    environment_.insert("DBUS_SYSTEM_BUS_ADDRESS", "disabled:");
    environment_.insert("JACK_NO_AUDIO_RESERVATION", "1");
    // JACK has eight places for servers, and frees that of a killed one only for another of the same name.
    environment_.insert("JACK_DEFAULT_SERVER",
                        "halfmoon-test-" + QString::number(qChecksum(QFile::symLinkTarget("/proc/self/exe").toUtf8())));
    QDir().mkpath(path("pulse"));
}

QString Room::write(const QString& name, const QByteArray& bytes) const {
    QDir().mkpath(QFileInfo(path(name)).path());
    if (QFile file(path(name)); !file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size()) {
        throw std::runtime_error("cannot write " + name.toStdString());
    }
    return path(name);
}

QByteArray Room::read(const QString& name) const {
    QFile file(path(name));
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

void Room::enter() const {
    for (const QString& name : environment_.keys()) {
        qputenv(qPrintable(name), environment_.value(name).toUtf8());
    }
}

void Room::start(QProcess& process, const QString& program, const QStringList& arguments) const {
    process.setProcessEnvironment(environment_);
    process.setWorkingDirectory(folder_.path());
    process.setChildProcessModifier([] {
        // A shell starts its background jobs with SIGINT ignored.
        std::signal(SIGINT, SIG_DFL);
        // No server outlives a test that crashes.
        prctl(PR_SET_PDEATHSIG, SIGKILL);
    });
    process.start(program, arguments);
    if (!process.waitForStarted(kTimeoutMs)) {
        throw std::runtime_error("cannot start " + program.toStdString());
    }
}

bool Room::run(const QString& program, const QStringList& arguments, QByteArray* output) const {
    QProcess process;
    process.setProcessChannelMode(QProcess::MergedChannels);
    start(process, program, arguments);
    const bool ended = process.waitForFinished(kTimeoutMs);
    if (output != nullptr) {
        *output = process.readAll();
    }
    return ended && process.exitStatus() == QProcess::NormalExit && process.exitCode() == 0;
}

std::vector<std::vector<float>> deinterleaved(std::span<const float> frames, int channels) {
    std::vector<std::vector<float>> parts(channels);
    for (std::size_t at = 0; at < frames.size(); ++at) {
        parts[at % channels].push_back(frames[at]);
    }
    return parts;
}

bool comesTrue(const std::function<bool()>& condition) {
    for (const QDeadlineTimer deadline(kTimeoutMs); !deadline.hasExpired(); QThread::msleep(20)) {
        if (condition()) {
            return true;
        }
    }
    return false;
}

Daemon::Daemon(const Room& room, const QString& program, const QStringList& arguments) {
    process_.setProcessChannelMode(QProcess::MergedChannels);
    room.start(process_, program, arguments);
}

Daemon::~Daemon() {
    process_.terminate();
    if (!process_.waitForFinished(1000)) {
        process_.kill();
        process_.waitForFinished(kTimeoutMs);
    }
}

void Daemon::signal(int number) const {
    send(process_, number);
}

PrivateBus::PrivateBus(Room& room)
    : address_("unix:path=" + room.path("bus")),
      daemon_(room, "dbus-daemon",
              {"--nofork", "--config-file",
               room.write("bus.conf",
                          "<busconfig><listen>" + address_.toUtf8() +
                              "</listen><policy context='default'><allow user='*'/><allow own='*'/>"
                              "<allow send_destination='*'/><allow receive_sender='*'/></policy></busconfig>")}) {
    if (!comesTrue([&] { return QFile::exists(room.path("bus")); })) {
        throw std::runtime_error("the message bus does not come up");
    }
    room.setVariable("DBUS_SESSION_BUS_ADDRESS", address_);
    room.setVariable("DBUS_SYSTEM_BUS_ADDRESS", address_);
}

SoundServer::SoundServer(const Room& room, Kind kind) : room_(room), kind_(kind) {
    process_.setStandardOutputFile(QProcess::nullDevice());
    process_.setStandardErrorFile(QProcess::nullDevice());
    start();
}

SoundServer::~SoundServer() {
    kill();
    // Only a JACK server that ends in good order clears its shared memory away, and one that has had clients may not.
    try {
        if (kind_ == Kind::jack) {
            start();
            process_.terminate();
            process_.waitForFinished(kTimeoutMs);
        }
    } catch (const std::runtime_error& error) {
        qWarning("%s", error.what());
    }
}

void SoundServer::start() {
    const bool jack = kind_ == Kind::jack;
    if (jack) {
        // In step with its clients, so that a busy machine slows it down and puts no gaps in a recording.
        room_.start(process_, "jackd", QString("-r -S -t 2000 -p 64 -d dummy -r 48000 -p 1024 -C 0 -P 8").split(' '));
    } else {
        QFile::remove(room_.path("pulse/native"));
        room_.start(process_, "pulseaudio",
                    {"-n", "--daemonize=no", "--exit-idle-time=-1", "--use-pid-file=no", "--disable-shm=yes", "-L",
                     "module-native-protocol-unix auth-anonymous=1 socket=" + room_.path("pulse/native"), "-L",
                     kNullSink});
    }
    for (const QDeadlineTimer deadline(kTimeoutMs); !deadline.hasExpired(); QThread::msleep(50)) {
        QByteArray listing;
        room_.run(jack ? "jack_lsp" : "pactl", jack ? QStringList() : QStringList{"list", "short", "sinks"}, &listing);
        if (listing.contains(jack ? "system:playback_8" : "module-null-sink")) {
            return;
        }
    }
    throw std::runtime_error("the sound server does not come up");
}

void SoundServer::kill() {
    process_.kill();
    process_.waitForFinished(kTimeoutMs);
}

void SoundServer::freeze() {
    send(process_, SIGSTOP);
}

void SoundServer::thaw() {
    send(process_, SIGCONT);
}

std::vector<std::vector<float>> SoundServer::record(int channels) const {
    std::vector<float> frames(std::size_t{kRate} * channels);
    if (kind_ == Kind::jack) {
        // Whatever is connected to the server's own outputs, so that the wiring is tested too.
        QStringList arguments{"-f", room_.path("take.wav"), "-d", "1", "-b", "32", "-B", "131072"};
        for (int channel = 1; channel <= channels; ++channel) {
            QByteArray listing;
            room_.run("jack_lsp", {"-c", "system:playback_" + QString::number(channel)}, &listing);
            arguments << listing.simplified().split(' ').back();
        }
        if (!room_.run("jack_rec", arguments)) {
            return {};
        }
        SoundReader(room_.path("take.wav").toStdString()).read(frames);
    } else {
        QProcess recorder;
        room_.start(
            recorder, "parec",
            QString("-d out.monitor --format=float32le --rate=48000 --channels=2 --latency-msec=50 --raw").split(' '));
        const qint64 bytes = std::ssize(frames) * qint64{sizeof(float)};
        while (recorder.bytesAvailable() < bytes && recorder.waitForReadyRead(kTimeoutMs)) {
        }
        recorder.read(reinterpret_cast<char*>(frames.data()), bytes);
        recorder.kill();
        recorder.waitForFinished();
    }
    return deinterleaved(frames, channels);
}

RunningProgram::RunningProgram(const Room& room, const QStringList& arguments, const QStringList& launcher) {
    const QStringList words = launcher + QStringList{HALFMOON_PROGRAM_PATH, "--headless"} + arguments;
    room.start(process_, words.front(), words.mid(1));
}

RunningProgram::~RunningProgram() {
    process_.terminate();
    if (!process_.waitForFinished(kTimeoutMs)) {
        process_.kill();
        process_.waitForFinished();
    }
}

void RunningProgram::say(const QString& lines) {
    process_.write(lines.toUtf8() + '\n');
    process_.waitForBytesWritten(kTimeoutMs);
}

QString RunningProgram::ask(const QString& question) {
    say(question);
    return nextLine();
}

QString RunningProgram::nextLine() {
    while (!process_.canReadLine() && process_.waitForReadyRead(kTimeoutMs)) {
    }
    return lastAnswer_ = QString::fromUtf8(process_.readLine()).trimmed();
}

bool RunningProgram::comesToSay(const QString& question, const QString& part) {
    comesTrue([&] { return ask(question).contains(part) || lastAnswer_.isEmpty(); });
    return lastAnswer_.contains(part);
}

void RunningProgram::signal(int number) {
    send(process_, number);
}

bool RunningProgram::catchesSignal(int number) const {
    QFile status(QString("/proc/%1/status").arg(process_.processId()));
    const QString text = status.open(QIODevice::ReadOnly) ? status.readAll() : "";
    return (text.section("SigCgt:\t", 1).left(16).toULongLong(nullptr, 16) >> (number - 1) & 1) != 0;
}

bool RunningProgram::isRunning() {
    process_.waitForFinished(5);
    return process_.state() != QProcess::NotRunning;
}

int RunningProgram::exitStatus() {
    process_.waitForFinished(2 * kTimeoutMs);
    const bool ended = process_.state() == QProcess::NotRunning && process_.exitStatus() == QProcess::NormalExit;
    return ended ? process_.exitCode() : -1;
}

QString RunningProgram::errors() {
    errors_ += process_.readAllStandardError();
    return QString::fromUtf8(errors_);
}

bool RunningProgram::hasOnlyOwnMessages() {
    return std::ranges::all_of(errors().split('\n', Qt::SkipEmptyParts),
                               [](const QString& line) { return line.startsWith("halfmoon: "); });
}

} // namespace halfmoon::test
