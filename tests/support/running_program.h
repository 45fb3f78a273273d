#pragma once

#include <QProcess>
#include <QTemporaryDir>

#include <functional>
#include <span>

// The real program against real sound servers, all of them private to one test.
namespace halfmoon::test {

/// A home folder, and an environment that reaches no sound server but those started in it.
class Room {
public:
    Room();

    QString path(const QString& name) const { return folder_.filePath(name); }
    QString write(const QString& name, const QByteArray& bytes) const;
    QByteArray read(const QString& name) const;

    void setVariable(const QString& name, const QString& value) { environment_.insert(name, value); }
    /// Gives the calling program this environment.
    void enter() const;
    void start(QProcess& process, const QString& program, const QStringList& arguments) const;
    /// Says whether it ended in time, with status 0.
    bool run(const QString& program, const QStringList& arguments, QByteArray* output = nullptr) const;

private:
    QTemporaryDir folder_;
    QProcessEnvironment environment_;
};

/// A program that runs in a room for as long as this lives.
class Daemon {
public:
    Daemon(const Room& room, const QString& program, const QStringList& arguments);
    ~Daemon();

    QByteArray output() { return output_ += process_.waitForReadyRead(10) ? process_.readAll() : QByteArray(); }
    void signal(int number) const;

private:
    QProcess process_;
    QByteArray output_;
};

/// A message bus on which all is allowed. The room's programs take it for the session's and for the system's.
class PrivateBus {
public:
    explicit PrivateBus(Room& room);

    QString address() const { return address_; }

private:
    QString address_;
    Daemon daemon_;
};

std::vector<std::vector<float>> deinterleaved(std::span<const float> frames, int channels);

/// Asks again and again. False if it has not come true within half a minute.
bool comesTrue(const std::function<bool()>& condition);

class SoundServer {
public:
    enum class Kind { jack, pulse };

    /// JACK has eight channels, and PulseAudio a stereo sink called "Speakers". Throws if it does not come up.
    SoundServer(const Room& room, Kind kind);
    ~SoundServer();

    void start();
    void kill();
    void freeze();
    void thaw();

    /// Each channel of a second of what the program plays. Empty if nothing could be recorded.
    std::vector<std::vector<float>> record(int channels) const;

private:
    const Room& room_;
    Kind kind_;
    QProcess process_;
};

/// `halfmoon --headless`.
class RunningProgram {
public:
    /// `launcher` is a command that is put before it, such as one that takes its privileges.
    RunningProgram(const Room& room, const QStringList& arguments, const QStringList& launcher = {});
    ~RunningProgram();

    void say(const QString& lines);
    QString nextLine();
    QString ask(const QString& question);
    /// Asks again and again. False if no answer had `part` in it within half a minute.
    bool comesToSay(const QString& question, const QString& part);
    QString lastAnswer() const { return lastAnswer_; }

    void signal(int number);
    qint64 processId() const { return process_.processId(); }
    bool catchesSignal(int number) const;
    /// Waits a few milliseconds for it to end.
    bool isRunning();
    /// -1 if it crashed, or did not end within a minute.
    int exitStatus();
    QString errors();
    /// No library has written to standard error.
    bool hasOnlyOwnMessages();

private:
    QProcess process_;
    QString lastAnswer_;
    QByteArray errors_;
};

} // namespace halfmoon::test

#define CHECK_SAYS(program, question, part)                                                                            \
    QVERIFY2((program).comesToSay(question, part), qPrintable((program).lastAnswer() + "\n" + (program).errors()))

#define CHECK_QUITS_CLEANLY(program)                                                                                   \
    do {                                                                                                               \
        (program).say("quit");                                                                                         \
        QCOMPARE((program).exitStatus(), 0);                                                                           \
        QVERIFY2((program).hasOnlyOwnMessages(), qPrintable((program).errors()));                                      \
    } while (false)
