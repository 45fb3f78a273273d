#include "src/app/labels.h"

#include "src/formats/description/control_text.h"

namespace halfmoon {
namespace {

constexpr float kLogarithmicRatio = 15;

QString asItIs(const std::string& text) {
    return QString::fromStdString(text);
}

/// Drawbars are labelled "Upper C# 8'", of which only the keyboard's part needs translating.
QString drawbarLabel(const std::string& label, const ConsoleSpec& spec, const Translate& translate) {
    for (const KeyboardSpec& keyboard : spec.keyboards) {
        if (label.starts_with(keyboard.label + " ")) {
            return translate(keyboard.label) + asItIs(label.substr(keyboard.label.size())).replace('#', u'♯');
        }
    }
    return translate(label);
}

void addPipeLabels(const ConsoleSpec& spec, const Translate& translate, std::map<int, QString>& labels) {
    const PipeOrganSpec& organ = *spec.pipeOrgan;
    const auto keep = [&](int control) { labels[control] = asItIs(spec.controls[control].label); };
    std::ranges::for_each(organ.switches, keep);
    std::ranges::for_each(organ.reversibles, keep, &ReversibleSpec::control);
    std::ranges::for_each(organ.pistons, keep, &PistonSpec::control);
    for (const TrapSpec& trap : organ.traps) {
        if (trap.pistonControl) {
            keep(*trap.pistonControl);
        }
    }
    for (int general = 0; general < organ.generalCount; ++general) {
        labels[organ.pistons[general].control] = translate("General %1").arg(general + 1);
    }
    for (const ChestSpec& chest : organ.chests) {
        for (const TremulantSpec& tremulant : chest.tremulants) {
            labels[tremulant.rateControl] = translate("Tremulant rate");
            labels[tremulant.depthControl] = translate("Tremulant depth");
        }
    }
    for (const TransferSpec& transfer : organ.transfers) {
        labels[transfer.control] =
            translate("The %1 keyboard plays").arg(asItIs(spec.keyboards[transfer.keyboard].label));
    }
    const std::array aspects{translate("Level"), translate("Tuning"), translate("Brightness")};
    for (int aspect = 0; aspect < kTrimAspects; ++aspect) {
        labels[organ.controls.pipeTrim[aspect]] = aspects[aspect];
        for (const RankSpec& rank : organ.ranks) {
            labels[rank.trimControls[aspect]] = aspects[aspect];
        }
    }
}

/// The labels that are made from names in the description, by control.
std::map<int, QString> composedLabels(const ConsoleSpec& spec, const Translate& translate) {
    std::map<int, QString> labels;
    for (const ControlGroup& set : spec.controls.groups()) {
        for (const int member : set.members) {
            labels[member] = drawbarLabel(spec.controls[member].label, spec, translate);
        }
    }
    if (spec.pipeOrgan) {
        addPipeLabels(spec, translate, labels);
    }
    return labels;
}

bool choosesByName(const ConsoleSpec& spec, int control) {
    return spec.pipeOrgan && (control == spec.pipeOrgan->controls.voicedRank ||
                              std::ranges::count(spec.pipeOrgan->transfers, control, &TransferSpec::control) > 0);
}

} // namespace

std::string spokenWord(std::string word) {
    if (word.size() == 2 && word.back() == '#') {
        word.replace(1, 1, "♯");
    }
    std::ranges::replace(word, '_', ' ');
    if (!word.empty() && word.front() >= 'a' && word.front() <= 'z') {
        word.front() = static_cast<char>(word.front() - 'a' + 'A');
    }
    return word;
}

std::vector<ControlWords> wordsOfControls(const ConsoleSpec& spec, const Translate& translate) {
    const std::map<int, QString> composed = composedLabels(spec, translate);
    std::vector<ControlWords> all(spec.controls.size());
    for (int index = 0; index < spec.controls.size(); ++index) {
        const ControlSpec& control = spec.controls[index];
        ControlWords& words = all[index];
        words.label = composed.contains(index) ? composed.at(index) : translate(control.label);
        // Symbols such as Hz and dB are the same in every language.
        words.unit = control.unit.size() > 3 ? translate(control.unit) : asItIs(control.unit);
        for (const std::string& choice : choicesOf(control)) {
            words.choices << (choosesByName(spec, index) ? asItIs(spokenWord(choice)) : translate(spokenWord(choice)));
        }
    }
    return all;
}

QStringList legendsOf(const PanelItem& item, const ControlSpec& control, const Translate& translate) {
    QStringList legends;
    for (int place = 0; place < std::ssize(choicesOf(control)); ++place) {
        const int choice = place + static_cast<int>(control.minimum);
        const std::string& legend = item.legends[choice];
        legends << translate(legend == control.choices[choice] ? spokenWord(legend) : legend);
    }
    return legends;
}

bool isLogarithmic(const ControlSpec& control) {
    return control.kind == ControlKind::continuous && control.minimum > 0 &&
           control.maximum >= kLogarithmicRatio * control.minimum;
}

} // namespace halfmoon
