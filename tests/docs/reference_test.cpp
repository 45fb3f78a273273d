// Writes docs/reference.md from the declarations when HALFMOON_UPDATE_DOCS is set, and otherwise checks it.

#include "engine/mixer/effect_slot.h"
#include "engine/tonewheel/additive_plan.h"
#include "engine/tonewheel/tonewheel_plan.h"
#include "src/formats/description/control_text.h"
#include "src/formats/description/description.h"

#include <QDir>
#include <QRegularExpression>
#include <QTest>
#include <fmt/format.h>

using namespace halfmoon;

namespace {

constexpr const char* kControlsHead = "\n| Control | Label | Values | Default |\n|---|---|---|---|\n";

std::string rowOf(const ControlSpec& control) {
    return fmt::format("| `{}` | {} | {} | {} |\n", control.id, control.label, rangeText(control),
                       valueText(control, control.initial));
}

std::string rowOf(const SettingSpec& setting) {
    std::string initial = "none";
    std::string values = fmt::format("{} to {}", setting.minimum, setting.maximum);
    if (setting.kind == SettingKind::choice) {
        initial = setting.choices.front();
        values = listed(setting.choices);
    } else if (setting.kind == SettingKind::soundFile) {
        values = fmt::format("a sound file of up to {} s", setting.maximum);
    } else if (setting.kind == SettingKind::numbers) {
        initial = fmt::format("[{}]", fmt::join(std::get<std::vector<double>>(setting.initial), ", "));
    } else {
        initial = numberText(std::get<double>(setting.initial));
    }
    return fmt::format("| `{}` | {} | {} | {}{} |\n", setting.key, setting.meaning, values, initial,
                       setting.estimate ? " (estimate)" : "");
}

std::string tableOf(const std::vector<SettingSpec>& settings) {
    std::string text = settings.empty() ? "" : "\n| Setting | Meaning | Values | Default |\n|---|---|---|---|\n";
    for (const SettingSpec& setting : settings) {
        text += rowOf(setting);
    }
    return text;
}

/// Those that are no effect's.
std::string ownControlsOf(const ConsoleSpec& console) {
    std::vector<bool> elsewhere(console.controls.size());
    std::string text = kControlsHead;
    for (const ControlGroup& group : console.controls.groups()) {
        for (const int member : group.members) {
            elsewhere[member] = true;
        }
        text += fmt::format("| `{}` | {} | {} digits from 0 to 8 | {} |\n", group.id, group.label, group.members.size(),
                            groupText(group, console.controls.initialValues()));
    }
    for (const BusSpec& bus : console.buses) {
        for (const EffectSpec& effect : bus.chain) {
            for (const int control : effect.controls) {
                elsewhere[control] = true;
            }
        }
    }
    for (int control = 0; control < console.controls.size(); ++control) {
        text += elsewhere[control] ? "" : rowOf(console.controls[control]);
    }
    return text;
}

std::string referenceText() {
    std::string text = R"(# Controls and settings

Generated from the declarations by `HALFMOON_UPDATE_DOCS=1 tests/run -R docs`.

A *control* moves while the organ plays: on the screen, by MIDI or with `--set`. A *setting* is fixed once the console
is built: it stands in a [description](descriptions.md), and an effect's can also be given with `--set`. An *estimate*
is reasoned or chosen, not measured on the hardware. `halfmoon controls --console NAME` lists any console's controls.

## The B-3's controls

A single drawbar is `upper.drawbar.1` to `upper.drawbar.9`, and likewise in the other sets.
)";
    text += ownControlsOf(loadDescription("b3").spec);
    text += "\n## Settings of a `tonewheels` source\n" + tableOf(TonewheelPlan::settingSpecs());
    text += "\n## Settings of its `percussion`\n" + tableOf(Percussion::settings());
    text += "\n## Settings of an `additive` source\n" + tableOf(AdditivePlan::settingSpecs());
    text += "\n## Effects\n\nIds begin with the effect's name, as in `rotary.speed`; only `expression` stands alone.\n";
    for (const EffectType& type : effectTypes()) {
        text += fmt::format("\n### {}\n\n{}\n{}", type.name, type.summary, kControlsHead);
        for (const ControlSpec& control : slotControls(type)) {
            text += rowOf(control);
        }
        text += tableOf(type.settings);
    }
    return text;
}

/// As GitHub and its like make them from headings.
QStringList anchorsIn(const QString& path) {
    static const QRegularExpression heading("^#+ (.*)$", QRegularExpression::MultilineOption);
    static const QRegularExpression punctuation(R"([^\w \-])", QRegularExpression::UseUnicodePropertiesOption);
    QStringList anchors;
    for (const QRegularExpressionMatch& match : heading.globalMatch(readText(path.toStdString()).c_str())) {
        anchors << match.captured(1).toLower().remove(punctuation).replace(' ', '-');
    }
    return anchors;
}

} // namespace

class ReferenceTest : public QObject {
    Q_OBJECT

private slots:
    void theReferenceIsUpToDate() {
        const std::string path = HALFMOON_SOURCE_DIR "/docs/reference.md";
        if (QFile file(path.c_str());
            qEnvironmentVariableIsSet("HALFMOON_UPDATE_DOCS") && file.open(QIODevice::WriteOnly)) {
            file.write(referenceText().c_str());
        }
        QVERIFY2(readText(path) == referenceText(), "run HALFMOON_UPDATE_DOCS=1 tests/run -R docs");
    }

    void everyEffectHasASectionAndAPlot() {
        const QString page = readText(HALFMOON_SOURCE_DIR "/docs/effects.md").c_str();
        for (const EffectType& type : effectTypes()) {
            const QString section = page.section(QString("\n## %1\n").arg(type.name.c_str()), 1).section("\n## ", 0, 0);
            QVERIFY2(section.contains(QString("(images/%1.png)").arg(type.name.c_str())), type.name.c_str());
        }
    }

    void everyLinkLeadsToAFileAndItsHeading() {
        static const QRegularExpression link(R"(\]\(([^)#:]*)(?:#([^)]+))?\))");
        QFileInfoList pages = QDir(HALFMOON_SOURCE_DIR "/docs").entryInfoList({"*.md"});
        pages << QFileInfo(HALFMOON_SOURCE_DIR "/README.md");
        for (const QFileInfo& page : pages) {
            for (const QRegularExpressionMatch& match :
                 link.globalMatch(readText(page.filePath().toStdString()).c_str())) {
                const QString target = match.captured(1).isEmpty() ? page.fileName() : match.captured(1);
                const QString place = page.fileName() + ": " + match.captured();
                QVERIFY2(page.dir().exists(target), qPrintable(place));
                QVERIFY2(!match.hasCaptured(2) || anchorsIn(page.dir().filePath(target)).contains(match.captured(2)),
                         qPrintable(place));
            }
        }
    }

    void theReadmeListsEveryPage() {
        const QString readme = readText(HALFMOON_SOURCE_DIR "/README.md").c_str();
        for (const QString& page : QDir(HALFMOON_SOURCE_DIR "/docs").entryList({"*.md"})) {
            QVERIFY2(readme.contains("(docs/" + page + ")"), qPrintable(page));
        }
    }
};

QTEST_APPLESS_MAIN(ReferenceTest)
#include "reference_test.moc"
