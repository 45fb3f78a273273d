#include "src/remote/page_panel.h"

#include "src/formats/description/control_text.h"
#include "src/remote/remote_client.h"

#include <QCryptographicHash>
#include <QJsonArray>

namespace halfmoon {
namespace {

QString jsonText(const std::string& text) {
    return QString::fromStdString(text);
}

/// Where a block stands: a tablet shows or hides all of a section together.
struct Section {
    QString id;
    QString title;
    /// "left", "right", or empty for what belongs to neither jamb.
    QString jamb{};
};

class PanelWriter {
public:
    PanelWriter(const Description& console, const KioskPolicy& policy, const Catalogue& catalogue)
        : console_(console), spec_(console.spec), policy_(policy), catalogue_(catalogue),
          words_(wordsOfControls(spec_, catalogue.labels())) {}

    QJsonObject write() {
        if (spec_.pipeOrgan) {
            addDivisions();
            addGeneralStops();
            addPistons();
        }
        addGroups(true);
        addPresetKeys();
        addGroups(false);
        // The tablet remembers its divisions by this, and is not told the description's path.
        const QByteArray key =
            QCryptographicHash::hash(QByteArray::fromStdString(console_.organId), QCryptographicHash::Sha1);
        return {{"key", QString::fromLatin1(key.toHex())},
                {"name", catalogue_.label(console_.name)},
                {"language", catalogue_.code()},
                {"forVisitors", policy_.isKiosk},
                {"blocks", blocks_},
                {"controls", controls_}};
    }

private:
    /// Describes the control, and returns its id.
    QString use(int index) {
        const ControlSpec& control = spec_.controls[index];
        controls_[jsonText(control.id)] =
            QJsonObject{{"label", words_[index].label},
                        {"minimum", control.minimum},
                        {"maximum", control.maximum},
                        {"continuous", control.kind == ControlKind::continuous},
                        {"logarithmic", isLogarithmic(control)},
                        {"unit", words_[index].unit},
                        {"choices", QJsonArray::fromStringList(transformed<QStringList>(choicesOf(control), jsonText))},
                        {"words", QJsonArray::fromStringList(words_[index].choices)},
                        {"momentary", control.momentary},
                        {"locked", !remoteMayMove(policy_, control)}};
        return jsonText(control.id);
    }

    void addBlock(const char* kind, const Section& section, const QString& title, const QJsonArray& items,
                  QJsonObject more = {}) {
        if (!items.isEmpty()) {
            more["kind"] = kind;
            more["section"] = QJsonObject{{"id", section.id}, {"title", section.title}, {"jamb", section.jamb}};
            more["title"] = title;
            more["items"] = items;
            blocks_ << more;
        }
    }

    QJsonArray stopsOf(const std::vector<StopFace>& faces, QJsonArray stops = {}) {
        for (const StopFace& face : faces) {
            stops << QJsonObject{{"control", use(face.control)},
                                 {"name", jsonText(face.name)},
                                 {"pitch", jsonText(face.pitch)},
                                 {"colour", jsonText(face.colour)}};
        }
        return stops;
    }

    void addStops(const Section& section, const QJsonArray& stops, const QJsonArray& pistons = {}) {
        addBlock(console_.pipePanel.style == StopStyle::horseshoe ? "tabs" : "drawknobs", section, section.title, stops,
                 {{"pistons", pistons}});
    }

    QJsonObject piston(int control, const QString& legend, const char* role = "plain") {
        return {{"control", use(control)}, {"legend", legend}, {"role", role}};
    }

    Section sectionOfDivision(std::size_t index) const {
        const DivisionFace& face = console_.pipePanel.divisions[index];
        return {"division " + jsonText(spec_.pipeOrgan->divisions[index].id), jsonText(face.label),
                face.jamb == Jamb::left ? "left" : "right"};
    }

    /// From the left. On a drawknob console, the first division of each jamb is nearest to the keys.
    std::vector<std::size_t> divisionsInOrder() const {
        const PipePanel& panel = console_.pipePanel;
        std::vector<std::size_t> order;
        for (std::size_t index = 0; index < panel.divisions.size(); ++index) {
            const bool goesLeft = panel.style == StopStyle::drawknobs && panel.divisions[index].jamb == Jamb::left;
            order.insert(goesLeft ? order.begin() : order.end(), index);
        }
        return order;
    }

    void addDivisions() {
        for (const std::size_t index : divisionsInOrder()) {
            const DivisionFace& face = console_.pipePanel.divisions[index];
            QJsonArray pistons;
            for (const int control : face.pistons) {
                pistons << piston(control, QString::number(pistons.size() + 1));
            }
            addStops(sectionOfDivision(index), stopsOf(face.couplers, stopsOf(face.stops)), pistons);
        }
    }

    void addGeneralStops() {
        addStops({"tremulants", catalogue_.label(QT_TRANSLATE_NOOP("Labels", "Tremulants"))},
                 stopsOf(console_.pipePanel.tremulants));
        addStops({"ventils", catalogue_.label(QT_TRANSLATE_NOOP("Labels", "Ventils"))},
                 stopsOf(console_.pipePanel.ventils));
    }

    void addPistons() {
        const PipeOrganSpec& organ = *spec_.pipeOrgan;
        const PipeOrganControls& common = organ.controls;
        const Section generals{"generals", catalogue_.label(QT_TRANSLATE_NOOP("Labels", "Generals"))};
        QJsonArray pistons;
        for (int general = 0; general < organ.generalCount; ++general) {
            pistons << piston(organ.pistons[general].control, QString::number(general + 1), "general");
        }
        addBlock("pistons", generals, generals.title, pistons, {{"lastGeneral", use(common.step)}});
        addBlock("pistons", generals, words_[common.level].label,
                 {piston(common.levelDown, "−", "level"), piston(common.level, "", "readout"),
                  piston(common.levelUp, "+", "level")});
        addBlock("pistons", generals, catalogue_.label(QT_TRANSLATE_NOOP("Labels", "Stepper")),
                 {piston(common.previous, "◀"), piston(common.next, "▶")});
        addBlock("pistons", generals, "",
                 {piston(common.set, "Set", "set"), piston(common.tutti, "Tutti", "tutti"),
                  piston(common.cancel, "Cancel")});
        QJsonArray toys;
        for (const StopFace& toy : console_.pipePanel.toys) {
            toys << piston(toy.control, jsonText(toy.name));
        }
        const Section counter{"toys", catalogue_.label(QT_TRANSLATE_NOOP("Labels", "Toy counter"))};
        addBlock("pistons", counter, counter.title, toys);
    }

    QJsonObject handleOf(const PanelItem& item) {
        QJsonObject handle{{"kind", jsonText(kHandleNames[static_cast<int>(item.handle)])},
                           {"id", jsonText(item.id)},
                           {"label", catalogue_.label(item.label)},
                           {"flipped", item.flipped}};
        if (item.control) {
            use(*item.control);
            handle["legends"] =
                QJsonArray::fromStringList(legendsOf(item, spec_.controls[*item.control], catalogue_.labels()));
        }
        QJsonArray bars;
        for (const DrawbarFace& bar : item.bars) {
            bars << QJsonObject{
                {"control", use(bar.control)}, {"footage", jsonText(bar.footage)}, {"colour", jsonText(bar.colour)}};
        }
        handle["bars"] = bars;
        if (const KeyboardSpec* keyboard = keyboardOf(item); keyboard != nullptr && keyboard->presetControl) {
            const auto key = std::ranges::find(keyboard->drawbarSets, item.id) - keyboard->drawbarSets.begin();
            handle["preset"] =
                QJsonObject{{"control", use(*keyboard->presetControl)}, {"value", static_cast<int>(key)}};
        }
        return handle;
    }

    /// Null unless the item is a set of drawbars that a keyboard sounds.
    const KeyboardSpec* keyboardOf(const PanelItem& item) const {
        const auto sounds = [&](const KeyboardSpec& one) { return std::ranges::count(one.drawbarSets, item.id) > 0; };
        const auto found = std::ranges::find_if(spec_.keyboards, sounds);
        return found == spec_.keyboards.end() ? nullptr : &*found;
    }

    Section sectionOfKeyboard(const KeyboardSpec& keyboard) const {
        return {"keyboard " + jsonText(keyboard.id), catalogue_.label(keyboard.label)};
    }

    void addGroups(bool withDrawbars) {
        for (const PanelGroup& group : console_.panel.groups) {
            const auto hasBars = [](const PanelItem& item) { return !item.bars.empty(); };
            if (group.items.empty() || std::ranges::any_of(group.items, hasBars) != withDrawbars) {
                continue;
            }
            const KeyboardSpec* keyboard = keyboardOf(group.items.front());
            QJsonArray handles;
            QStringList labels;
            // Sets of which the preset keys choose one share one place.
            bool areAlternatives = keyboard != nullptr && keyboard->presetControl && group.items.size() > 1;
            for (const PanelItem& item : group.items) {
                handles << handleOf(item);
                labels << catalogue_.label(item.label);
                areAlternatives = areAlternatives && keyboardOf(item) == keyboard;
            }
            const QString title = catalogue_.label(group.label);
            const Section own{"group " + jsonText(group.id), title.isEmpty() ? labels.join(", ") : title};
            addBlock(areAlternatives ? "sets" : "handles", keyboard != nullptr ? sectionOfKeyboard(*keyboard) : own,
                     title, handles);
        }
    }

    void addPresetKeys() {
        const auto& names = console_.panel.presetNames;
        for (const KeyboardSpec& keyboard : spec_.keyboards) {
            if (!keyboard.presetControl) {
                continue;
            }
            const ControlSpec& control = spec_.controls[*keyboard.presetControl];
            QJsonArray keys;
            for (auto key = static_cast<int>(control.minimum); key <= static_cast<int>(control.maximum); ++key) {
                const std::string& set = keyboard.drawbarSets[key];
                keys << catalogue_.label(names.contains(set) ? names.at(set)
                                         : set.empty()       ? ""
                                                             : QT_TRANSLATE_NOOP("Labels", "Drawbars"));
            }
            addBlock("presets", sectionOfKeyboard(keyboard), words_[*keyboard.presetControl].label, keys,
                     {{"control", use(*keyboard.presetControl)}});
        }
    }

    const Description& console_;
    const ConsoleSpec& spec_;
    const KioskPolicy& policy_;
    const Catalogue& catalogue_;
    std::vector<ControlWords> words_;
    QJsonArray blocks_;
    QJsonObject controls_;
};

} // namespace

QJsonObject pagePanel(const Description& console, const KioskPolicy& policy, const Catalogue& catalogue) {
    return PanelWriter(console, policy, catalogue).write();
}

} // namespace halfmoon
