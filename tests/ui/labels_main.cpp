// Labels of controls, consoles and registrations are data, which lupdate cannot see. This builds what the screen would
// show of everything that is built in, notes each label that is asked for, and prints them as C++ for lupdate to read.
#include "src/formats/description/variant.h"
#include "src/formats/registrations_file.h"
#include "src/ui/console_model.h"
#include "src/ui/sound_labels.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <fmt/format.h>

#include <set>

namespace halfmoon {
namespace {

std::set<std::string> builtInLabels() {
    std::set<std::string> labels;
    const Translate note = [&](const std::string& label) {
        return QString::fromStdString(*labels.insert(label).first);
    };
    for (const std::string& name : builtInConsoles().names()) {
        Instrument instrument(loadDescription(name));
        const ConsoleModel model(instrument, note);
        for (const std::string& signal : possibleInputs(model.description().spec, "")) {
            signalLabel(signal, model.description().spec, note);
        }
    }
    // Users' consoles may have effects that no built-in one has.
    for (const EffectType& type : effectTypes()) {
        labels.insert({spokenWord(type.name), type.summary});
        for (const ControlSpec& control : type.controls) {
            labels.insert(control.label);
            std::ranges::transform(control.choices, std::inserter(labels, labels.end()), spokenWord);
        }
    }
    for (const Registration& registration : suppliedRegistrations()) {
        labels.insert({registration.key.bank, registration.key.name});
    }
    // "V-1" and "16'" are the same everywhere.
    const QRegularExpression symbol("^([A-Z]-?[0-9]|[^A-Za-z]*)$");
    std::erase_if(labels, [&](const std::string& label) { return symbol.match(label.c_str()).hasMatch(); });
    return labels;
}

} // namespace
} // namespace halfmoon

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    for (const std::string& label : halfmoon::builtInLabels()) {
        const QString literal = QString::fromStdString(label).replace('\\', "\\\\").replace('"', "\\\"");
        fmt::print("QT_TRANSLATE_NOOP(\"Labels\", \"{}\");\n", literal.toStdString());
    }
}
