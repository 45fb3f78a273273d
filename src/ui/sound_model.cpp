#include "src/ui/sound_model.h"

#include "src/app/audio_output.h"
#include "src/app/subscribe.h"
#include "src/ui/folder_list.h"
#include "src/ui/language.h"
#include "src/ui/sound_labels.h"

#include <QCollator>

namespace halfmoon {
namespace {

constexpr const char* kSoundTopic = "sound";
/// As many as a description can name.
constexpr int kMostOutputChannels = 64;

QVariantList countedFromOne(const std::vector<int>& channels) {
    return transformed<QVariantList>(channels, [](int index) { return index + 1; });
}

} // namespace

SoundModel::SoundModel(Session& session)
    : session_(session), editor_(session.instrument(), session.policy(), ownConsoleFolder(),
                                 [&session](const std::string& console) { session.loadConsole(console); }) {
    subscribe(session.instrument().consoleChanged, this, [this] {
        // A plug-in's window gets its console later, and can move no control until it has taken all of it.
        QMetaObject::invokeMethod(
            this, [this] { editor_.restoreControls(); }, Qt::QueuedConnection);
        emit changed();
    });
    connect(&session.audio(), &AudioOutput::statusChanged, this, &SoundModel::deviceChanged);
}

QString SoundModel::undoText() const {
    using Operation = SoundEditor::Operation;
    const QMap<Operation, QString> texts{
        {Operation::add, tr("Undo adding")},    {Operation::remove, tr("Undo removal")},
        {Operation::move, tr("Undo move")},     {Operation::response, tr("Undo change")},
        {Operation::output, tr("Undo change")}, {Operation::knobs, tr("Undo store")},
        {Operation::rename, tr("Undo rename")}, {Operation::discard, tr("Undo delete")}};
    return texts.value(editor_.lastOperation());
}

QString SoundModel::ownFile() const {
    return editor_.isOnOwnVariant() ? QString::fromStdString(session_.instrument().console()->description->id) : "";
}

int SoundModel::deviceChannels() const {
    return std::max(session_.audio().channelsWithinReach(), session_.instrument().console()->channels);
}

QString SoundModel::attempt(const std::function<void()>& edit) {
    QString refusal;
    try {
        edit();
        session_.notices().withdraw(kSoundTopic);
    } catch (const InputError& error) {
        refusal = QString::fromUtf8(error.what());
    }
    emit changed();
    return refusal;
}

void SoundModel::attemptOrTell(const std::function<void()>& edit) {
    if (const QString refusal = attempt(edit); !refusal.isEmpty()) {
        session_.notices().post(kSoundTopic, refusal);
    }
}

QVariantList SoundModel::effects() {
    auto list = transformed<QVariantList>(effectTypes(), [](const EffectType& type) {
        return QVariantMap{{"key", QString::fromStdString(type.name)},
                           {"name", builtInLabel(spokenWord(type.name))},
                           {"summary", builtInLabel(type.summary)},
                           {"takesResponse", soundFileSetting(type) != nullptr}};
    });
    std::sort(list.begin(), list.end(), [order = QCollator()](const QVariant& one, const QVariant& other) {
        return order(one.toMap().value("name").toString(), other.toMap().value("name").toString());
    });
    return list;
}

QString SoundModel::addEffect(const QString& bus, int place, const QString& type, const QString& response) {
    return attempt([&] { editor_.addEffect(bus.toStdString(), place, type.toStdString(), response.toStdString()); });
}

void SoundModel::removeEffect(const QString& bus, int place) {
    attemptOrTell([&] { editor_.removeEffect(bus.toStdString(), place); });
}

void SoundModel::moveEffect(const QString& bus, int from, int to) {
    attemptOrTell([&] { editor_.moveEffect(bus.toStdString(), from, to); });
}

QVariantList SoundModel::responsePlaces() const {
    const QString user = qEnvironmentVariable("USER");
    const std::vector<std::pair<QString, QString>> usual{
        {tr("Home folder"), QDir::homePath()},
        {tr("Used before"), QString::fromStdString(editor_.responseFolder())},
        {tr("Drives"), QDir("/run/media/" + user).exists() ? "/run/media/" + user : "/media"}};
    QVariantList places;
    for (const auto& [name, path] : usual) {
        if (places.empty() || !QDir(path).isEmpty()) {
            places.push_back(QVariantMap{{"name", name}, {"path", path}});
        }
    }
    return places;
}

QVariantList SoundModel::listResponses(const QString& folder) {
    return folderList(folder, {"*.wav", "*.flac", "*.aif", "*.aiff", "*.amb", "*.caf", "*.w64", "*.ogg", "*.mp3"});
}

QString SoundModel::setResponse(const QString& effect, const QString& response) {
    return attempt([&] { editor_.setResponse(effect.toStdString(), response.toStdString()); });
}

const BusSpec* SoundModel::findBus(const QString& name) const {
    const auto found = std::ranges::find(spec().buses, name.toStdString(), &BusSpec::name);
    return found == spec().buses.end() ? nullptr : &*found;
}

/// It plays what the first output takes in, on the next pair of channels.
OutputWiring SoundModel::newWiring() const {
    const int first = std::min(spec().channelsWanted(), kMostOutputChannels - 2);
    const auto number = std::ranges::count_if(spec().buses, &BusSpec::isOutput) + 1;
    return {tr("Output %1").arg(number).toStdString(),
            OutputWiring::of(*std::ranges::find_if(spec().buses, &BusSpec::isOutput)).inputs,
            {first, first + 1}};
}

QVariantMap SoundModel::wiringOf(const QString& output) const {
    const BusSpec* own = findBus(output);
    const OutputWiring wiring = own != nullptr ? OutputWiring::of(*own) : newWiring();
    // Those that it has come first, which also keeps their order in the file.
    Words names = wordsOf(wiring.inputs, &OutputWiring::Input::from);
    std::ranges::copy_if(possibleInputs(spec(), output.toStdString()), std::back_inserter(names),
                         [&](const std::string& name) { return !findWord(names, name); });
    QVariantList inputs;
    for (std::size_t place = 0; place < names.size(); ++place) {
        const bool on = place < wiring.inputs.size();
        const BusSpec* bus = findBus(QString::fromStdString(names[place]));
        inputs.push_back(QVariantMap{{"key", QString::fromStdString(names[place])},
                                     {"text", signalLabel(names[place], spec(), builtInLabel)},
                                     {"kind", bus == nullptr    ? "source"
                                              : bus->isOutput() ? "output"
                                                                : "bus"},
                                     {"on", on},
                                     {"gainDb", on ? wiring.inputs[place].gainDb : 0}});
    }
    QVariantList taken;
    for (const BusSpec& bus : spec().buses) {
        taken += &bus == own ? QVariantList() : countedFromOne(bus.channels);
    }
    return {{"label", builtInLabel(wiring.label)},
            {"channels", countedFromOne(wiring.channels)},
            {"inputs", inputs},
            {"takenChannels", taken}};
}

QString SoundModel::setWiring(const QString& output, const QVariantMap& wiring) {
    OutputWiring wanted{wiring["label"].toString().toStdString(), {}, {}};
    for (const QVariant& entry : wiring["inputs"].toList()) {
        if (const QVariantMap input = entry.toMap(); input["on"].toBool()) {
            wanted.inputs.push_back({input["key"].toString().toStdString(), input["gainDb"].toDouble()});
        }
    }
    for (const QVariant& channel : wiring["channels"].toList()) {
        wanted.channels.push_back(channel.toInt() - 1);
    }
    // A label that was only translated for the screen goes on following the language.
    if (const BusSpec* own = findBus(output); own != nullptr && builtInLabel(own->label) == wiring["label"]) {
        wanted.label = own->label;
    }
    return attempt([&] {
        if (output.isEmpty()) {
            emit outputAdded(QString::fromStdString(editor_.addOutput(wanted)));
        } else {
            editor_.rewireOutput(output.toStdString(), wanted);
        }
    });
}

QString SoundModel::removeOutput(const QString& output) {
    return attempt([&] { editor_.removeOutput(output.toStdString()); });
}

void SoundModel::saveKnobs() {
    attemptOrTell([this] { editor_.saveKnobs(); });
}

QString SoundModel::rename(const QString& name) {
    return attempt([&] { editor_.rename(name.toStdString()); });
}

void SoundModel::discard() {
    attemptOrTell([this] { editor_.discard(); });
}

void SoundModel::undo() {
    attemptOrTell([this] { editor_.undo(); });
}

} // namespace halfmoon
