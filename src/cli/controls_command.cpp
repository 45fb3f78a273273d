#include "src/cli/command.h"
#include "src/formats/description/control_text.h"
#include "src/formats/description/description.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <fmt/format.h>

namespace halfmoon {
namespace {

QJsonArray jsonOf(const Words& words) {
    return transformed<QJsonArray>(words, QString::fromStdString);
}

/// 0.3, where the float as a double would print as 0.30000001192092896.
double shortest(float value) {
    return parseNumber(numberText(value));
}

QJsonObject jsonOf(const ControlSpec& control) {
    constexpr std::array kKindNames{"switch", "choice", "steps", "continuous"};
    QJsonObject object{{"id", control.id.c_str()},
                       {"label", control.label.c_str()},
                       {"kind", kKindNames.at(static_cast<std::size_t>(control.kind))}};
    if (control.choices.empty()) {
        object["minimum"] = shortest(control.minimum);
        object["maximum"] = shortest(control.maximum);
        object["default"] = shortest(control.initial);
        object["unit"] = control.unit.c_str();
    } else {
        object["choices"] = jsonOf(choicesOf(control));
        object["default"] = valueText(control, control.initial).c_str();
    }
    return object;
}

void printJson(const ControlTable& controls) {
    QJsonArray list;
    for (const ControlGroup& group : controls.groups()) {
        const Words members = wordsOf(group.members, [&](int member) { return controls[member].id; });
        list.append(QJsonObject{{"id", group.id.c_str()},
                                {"label", group.label.c_str()},
                                {"kind", "drawbars"},
                                {"members", jsonOf(members)},
                                {"default", groupText(group, controls.initialValues()).c_str()}});
    }
    for (const ControlSpec& control : controls.all()) {
        list.append(jsonOf(control));
    }
    fmt::print("{}", QJsonDocument(list).toJson().toStdString());
}

/// A set of drawbars stands for its members.
void printTable(const ControlTable& controls) {
    std::vector<std::array<std::string, 4>> rows{{"ID", "DEFAULT", "LABEL", "VALUES"}};
    for (int index = 0; index < controls.size(); ++index) {
        const auto group = std::ranges::find_if(
            controls.groups(), [&](const ControlGroup& each) { return std::ranges::count(each.members, index) > 0; });
        const ControlSpec& control = controls[index];
        if (control.role == ControlRole::keyTuning) {
            // One row stands for all of them.
            if (controls[index - 1].role != control.role) {
                rows.push_back(
                    {control.id, "0", control.label, rangeText(control) + "; likewise for each note up to 127"});
            }
        } else if (group == controls.groups().end()) {
            rows.push_back({control.id, valueText(control, control.initial), control.label, rangeText(control)});
        } else if (group->members.front() == index) {
            rows.push_back({group->id, groupText(*group, controls.initialValues()), group->label,
                            fmt::format("{} digits from 0 to 8; singly {} and on", group->members.size(), control.id)});
        }
    }
    const auto width = [&](std::size_t column) {
        return std::ranges::max(rows, {}, [&](const auto& row) { return row[column].size(); })[column].size() + 2;
    };
    const std::array widths{width(0), width(1), width(2)};
    for (const auto& row : rows) {
        fmt::print("{:{}}{:{}}{:{}}{}\n", row[0], widths[0], row[1], widths[1], row[2], widths[2], row[3]);
    }
}

int listControls(const Arguments& arguments) {
    const Description description = loadDescription(arguments.text("console", kDefaultConsole));
    (arguments.has("json") ? printJson : printTable)(description.spec.controls);
    return 0;
}

} // namespace

Command controlsCommand() {
    return {"controls", "", "List a console's controls.", {consoleOption(), {"json", "", "as JSON"}}, listControls};
}

} // namespace halfmoon
