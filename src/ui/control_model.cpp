#include "src/ui/control_model.h"

#include <QLocale>

#include <cmath>

namespace halfmoon {
namespace {

constexpr int kRefreshesForAMove = 15;
constexpr double kNudgesPerTravel = 50;

} // namespace

ControlModel::ControlModel(const ConsoleLink& link, int index, ControlWords words, QObject* parent)
    : QObject(parent), link_(link), index_(index), spec_(link.console->spec().controls[index]),
      words_(std::move(words)), shown_(link.state().control(index)) {}

double ControlModel::step() const {
    return spec_.kind == ControlKind::continuous ? (maximum() - minimum()) / kNudgesPerTravel : 1;
}

double ControlModel::position() const {
    return isLogarithmic(spec_) ? std::log(value() / minimum()) / std::log(maximum() / minimum())
                                : (value() - minimum()) / (maximum() - minimum());
}

QString ControlModel::text() const {
    if (!words_.choices.empty()) {
        return words_.choices.value(static_cast<int>(shown_ - spec_.minimum));
    }
    if (spec_.kind != ControlKind::continuous) {
        return QString::number(static_cast<int>(shown_));
    }
    if (words_.unit.isEmpty() && spec_.minimum >= -1 && spec_.maximum <= 1) {
        return QString::number(std::lround(shown_ * 100)) + " %";
    }
    const double scale = isLogarithmic(spec_) ? value() : maximum() - minimum();
    const int decimals = scale >= 100 ? 0 : scale >= 10 ? 1 : 2;
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    return (locale.toString(value(), 'f', decimals) + " " + words_.unit).trimmed();
}

void ControlModel::set(double value) {
    const float fitted = spec_.fitted(static_cast<float>(value));
    if (fitted == shown_ && fitted == link_.state().control(index_)) {
        return;
    }
    refreshesToWait_ = kRefreshesForAMove;
    revisionAtMove_ = link_.state().revision();
    link_.send(Event::set(index_, fitted));
    show(fitted);
}

void ControlModel::setPosition(double position) {
    position = std::clamp(position, 0.0, 1.0);
    set(isLogarithmic(spec_) ? minimum() * std::pow(maximum() / minimum(), position)
                             : minimum() + position * (maximum() - minimum()));
}

void ControlModel::nudge(int steps) {
    if (spec_.kind == ControlKind::continuous) {
        setPosition(position() + steps / kNudgesPerTravel);
    } else {
        set(value() + steps);
    }
}

void ControlModel::flip() {
    set(shown_ == spec_.maximum ? spec_.minimum : spec_.maximum);
}

void ControlModel::refresh() {
    const float actual = link_.state().control(index_);
    if (revisionAtMove_ && actual != shown_) {
        refreshesToWait_ = std::max(0, refreshesToWait_ - 1);
        if (refreshesToWait_ > 0 || revisionAtMove_ == link_.state().revision()) {
            return;
        }
    }
    revisionAtMove_.reset();
    show(actual);
}

void ControlModel::show(float value) {
    if (value != shown_) {
        shown_ = value;
        emit changed();
    }
}

} // namespace halfmoon
