#include "src/app/import.h"

#include "src/formats/setbfree/files.h"
#include "src/formats/text/encoding.h"
#include "src/formats/text/toml_file.h"
#include "src/formats/text/write_file.h"

#include <QCoreApplication>
#include <QDir>

namespace halfmoon {
namespace {

struct ImportText {
    Q_DECLARE_TR_FUNCTIONS(Import)
};

/// Returns the path: `stem`.toml in `folder`, or with a number if another text has that name.
QString saveBesideOthers(const std::string& folder, const QString& stem, const std::string& text) {
    const QDir place(QString::fromStdString(folder));
    for (int number = 1;; ++number) {
        QString path = place.filePath(stem + (number > 1 ? "-" + QString::number(number) : "") + ".toml");
        if (QFile old(path); old.exists()) {
            if (old.open(QIODevice::ReadOnly) && old.read(std::ssize(text) + 1).toStdString() == text) {
                return path;
            }
            continue;
        }
        try {
            writeWholeFile(path.toStdString(), text);
        } catch (const InputError& error) {
            throw InputError({path.toStdString()}, std::string("cannot be written: ") + error.what());
        }
        return path;
    }
}

QString importProfile(Profile profile, const QFileInfo& origin, MidiHub& midi) {
    profile.name = origin.completeBaseName().toStdString();
    profile.summary = "Imported from setBfree's " + origin.fileName().toStdString() + ".";
    const QString path =
        saveBesideOthers(ownProfileFolder(), origin.completeBaseName(), tomlText(profileNode(profile)));
    midi.change([name = QFileInfo(path).fileName().toStdString()](MidiSetup& setup) { setup.profile = name; });
    return ImportText::tr("The controller map is now the profile of all devices without one of their own: %1")
        .arg(path);
}

QString importConsole(const Node& sound, const QFileInfo& origin) {
    Node description;
    description.set("format", Node::ofNumber(kDescriptionFormat));
    description.set("extends", Node::ofText(kDefaultConsole));
    description.set("name", Node::ofText(origin.completeBaseName().toStdString()));
    for (const Node& table : sound.entries()) {
        description.set(table.key, table);
    }
    return ImportText::tr("The sound settings are a console of your own: %1")
        .arg(saveBesideOthers(configPath("consoles"), origin.completeBaseName(), tomlText(description)));
}

QString importProgrammes(const setbfree::Contents& contents, const QFileInfo& origin, Registrations& registrations) {
    std::vector<Registration> bank;
    for (const auto& [entry, programme] : contents.programmes) {
        // The number in front is the program change that recalls it, counted from 1.
        const std::string name = std::to_string(entry + 1 - contents.programmeOffset) + " " + programme.name;
        bank.push_back({{"", simplified(name, 60)}, programme.values});
    }
    const std::string name =
        registrations.addBank("setBfree " + origin.completeBaseName().left(40).toStdString(), bank);
    return ImportText::tr("Registrations in the bank “%1”: %2").arg(QString::fromStdString(name)).arg(bank.size());
}

} // namespace

ImportReport importSetbfreeFile(const std::string& path, MidiHub& midi, Registrations& registrations) {
    const setbfree::Contents contents = setbfree::readFile(path);
    const QFileInfo origin(QString::fromStdString(path));
    ImportReport report;
    if (!contents.programmes.empty()) {
        report.done << importProgrammes(contents, origin, registrations);
    }
    if (contents.profile) {
        report.done << importProfile(*contents.profile, origin, midi);
    }
    if (contents.transpose || !contents.zones.empty()) {
        midi.change([transpose = contents.transpose, zones = contents.zones](MidiSetup& setup) {
            setup.transpose = transpose.value_or(setup.transpose);
            for (const Zone& zone : zones) {
                std::erase_if(setup.zones, [&](const Zone& old) {
                    return old.device.empty() && old.channel == zone.channel && old.keyboard == zone.keyboard;
                });
                setup.zones.push_back(zone);
            }
        });
        report.done << ImportText::tr("The transpositions are in the keyboards' set-up.");
    }
    if (!contents.sound.entries().empty()) {
        report.done << importConsole(contents.sound, origin);
    }
    if (report.done.isEmpty()) {
        report.done << ImportText::tr("The file has nothing that Halfmoon can take.");
    }
    report.leftOut = transformed<QStringList>(contents.leftOut.lines(), QString::fromStdString);
    return report;
}

} // namespace halfmoon
