#include "tests/support/pipewire_server.h"

#include "src/formats/sound/sound_file.h"

#include <QFileInfo>

#include <csignal>

namespace halfmoon::test {
namespace {

constexpr int kRate = 48000;

QString positionsOf(int channels) {
    return QString("FL,FR,FC,LFE,RL,RR,SL,SR").section(',', 0, channels - 1);
}

void require(bool condition, const char* what) {
    if (!condition) {
        throw std::runtime_error(what);
    }
}

} // namespace

PipeWireServer::PipeWireServer(Room& room) : room_(room), bus_(room) {
    start();
}

void PipeWireServer::start() {
    server_ = std::make_unique<Daemon>(room_, "pipewire",
                                       QStringList{"-c", HALFMOON_SOURCE_DIR "/tests/support/pipewire.conf"});
    require(comesTrue([&] { return room_.run("pw-cli", {"info", "0"}); }), "PipeWire does not come up");
    // Only the part that links streams to sinks: a profile from version 0.5 on, and scripts of our own before.
    room_.write("wireplumber/main.lua.d/90-enable-all.lua", "load_module('metadata')\ndevice_defaults.enable()\n");
    room_.write("wireplumber/bluetooth.lua.d/90-enable-all.lua", "");
    QByteArray help;
    room_.run("wireplumber", {"--help"}, &help);
    manager_ = std::make_unique<Daemon>(
        room_, "wireplumber", help.contains("--profile") ? QStringList{"--profile", "policy"} : QStringList());
    require(comesTrue([&] {
                QByteArray listing;
                return room_.run("pw-metadata", {}, &listing) && listing.contains("\"default\"");
            }),
            "WirePlumber does not come up");
}

void PipeWireServer::kill() {
    server_->signal(SIGKILL);
    server_.reset();
    manager_.reset();
}

void PipeWireServer::addSink(const QString& name, int channels) const {
    const QString properties =
        QString("{ factory.name=support.null-audio-sink node.name=%1 node.description=\"%1 (test)\" "
                "media.class=Audio/Sink object.linger=true audio.position=[%2] }")
            .arg(name, positionsOf(channels));
    require(room_.run("pw-cli", {"create-node", "adapter", properties}), "the sink cannot be made");
    require(comesTrue([&] { return links().contains((name + ":playback_FR").toUtf8()); }), "the sink gets no ports");
}

void PipeWireServer::removeSink(const QString& name) const {
    require(room_.run("pw-cli", {"destroy", name}), "the sink cannot be removed");
    require(comesTrue([&] { return !links().contains((name + ":playback_FR").toUtf8()); }), "the sink stays");
}

void PipeWireServer::chooseDefaultSink(const QString& name) const {
    require(room_.run("pw-metadata",
                      {"0", "default.configured.audio.sink", QString(R"({"name":"%1"})").arg(name), "Spa:String:JSON"}),
            "the default sink cannot be chosen");
}

QByteArray PipeWireServer::links() const {
    QByteArray listing;
    room_.run("pw-link", {"--input", "--output", "--links"}, &listing);
    return listing;
}

std::vector<std::vector<float>> PipeWireServer::record(int channels, const QString& sink) const {
    const QString path = room_.path("take.wav");
    QFile::remove(path);
    // The first quarter of a second is left out, since the recorder's links are made one by one.
    std::vector<float> frames(std::size_t{kRate} * channels * 5 / 4);
    {
        const Daemon recorder(room_, "pw-record",
                              {"--properties", "{ stream.capture.sink=true }", "--target", sink, "--format", "f32",
                               "--rate", "48000", "--channels", QString::number(channels), "--channel-map",
                               positionsOf(channels), path});
        const qint64 bytes = std::ssize(frames) * qint64{sizeof(float)} + 4096;
        if (!comesTrue([&] { return QFileInfo(path).size() > bytes; })) {
            return {};
        }
    }
    SoundReader(path.toStdString()).read(frames);
    return deinterleaved(std::span(frames).last(std::size_t{kRate} * channels), channels);
}

} // namespace halfmoon::test
