#include "src/ui/preferences.h"

#include <cmath>

namespace halfmoon {
namespace {

constexpr int kWindowFormat = 1;
/// A slider that is being dragged is saved once, when it rests.
constexpr auto kSaveDelay = std::chrono::milliseconds(250);

QString viewIn(const Node& file) {
    static const Words views{"console", "panel", "keys"};
    return QString::fromStdString(views[file.choiceOr("view", views, 0)]);
}

void checkWindowFile(const Node& file) {
    file.allowKeys({"format", "view", "language", "full_screen", "panel_window", "show_rotors", "volume_percent"});
    viewIn(file);
    file.textOr("language", "");
    for (const char* flag : {"full_screen", "panel_window", "show_rotors"}) {
        file.flagOr(flag, false);
    }
    file.wholeOr("volume_percent", 0, 100, 100);
}

} // namespace

QString viewThatSuits(QSize pixels, QSizeF millimetres) {
    // The Console scales as a whole, and at this size its tabs are engraved in letters of 11 pixels.
    constexpr QSizeF kDrawnSize(1280, 800);
    constexpr double kLetterPixels = 11;
    constexpr double kLeastLetterPixels = 8.5;
    constexpr double kLeastLetterMillimetres = 1.5;
    const double letterPixels =
        kLetterPixels * std::min(pixels.width() / kDrawnSize.width(), pixels.height() / kDrawnSize.height());
    const bool isTiny =
        !millimetres.isEmpty() && letterPixels * millimetres.width() / pixels.width() < kLeastLetterMillimetres;
    return letterPixels < kLeastLetterPixels || isTiny ? "panel" : "console";
}

Preferences::Preferences(Notices& notices, const KioskPolicy& policy, QString firstView)
    : firstView_(std::move(firstView)),
      file_(configPath("window.toml"), kWindowFormat, checkWindowFile, notices, policy) {
    revert();
    saveSoon_.setSingleShot(true);
    saveSoon_.setInterval(kSaveDelay);
    connect(this, &Preferences::changed, &saveSoon_, qOverload<>(&QTimer::start));
    connect(&saveSoon_, &QTimer::timeout, this, &Preferences::save);
}

Preferences::~Preferences() {
    save();
}

void Preferences::revert() {
    const Node& file = file_.content();
    view = file.find("view") != nullptr ? viewIn(file) : firstView_;
    language = QString::fromStdString(lowerCase(trimmed(file.textOr("language", ""))));
    fullScreen = file.flagOr("full_screen", false);
    panelWindow = file.flagOr("panel_window", false);
    showRotors = file.flagOr("show_rotors", true);
    volume = file.wholeOr("volume_percent", 0, 100, 100) / 100.0;
    settled_ = asNode();
    emit changed();
}

Node Preferences::asNode() const {
    Node node;
    node.set("view", Node::ofText(view.toStdString()));
    node.set("language", Node::ofText(language.toStdString()));
    node.set("full_screen", Node::ofFlag(fullScreen));
    node.set("panel_window", Node::ofFlag(panelWindow));
    node.set("show_rotors", Node::ofFlag(showRotors));
    node.set("volume_percent", Node::ofNumber(std::round(std::clamp(volume, 0.0, 1.0) * 100)));
    return node;
}

void Preferences::save() {
    const Node before = std::exchange(settled_, asNode());
    std::vector<Node> changes;
    std::ranges::copy_if(settled_.entries(), std::back_inserter(changes),
                         [&](const Node& entry) { return entry.spelled() != before.at(entry.key).spelled(); });
    if (file_.isSaving() && !changes.empty()) {
        file_.change([changes](Node& file) {
            for (const Node& entry : changes) {
                file.set(entry.key, entry);
            }
        });
    }
}

} // namespace halfmoon
