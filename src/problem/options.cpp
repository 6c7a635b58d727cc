#include "problem/options.hpp"

#include <fmt/core.h>

#include "base/errors.hpp"
#include "io/json.hpp"

namespace geocut {
namespace {

void check_range(const Option& option, double value, const std::string& typed) {
  if (value < option.least) {
    throw InputError(quote(typed) + (option.least == 0 ? " is negative" : " is below " + number_text(option.least)));
  }
  const double most = option.most.value_or(option.type == OptionType::length ? infinity : 2e9);
  if (value > most) throw InputError(quote(typed) + " is above " + number_text(most));
}

std::string canonical_flag(const std::string& typed) {
  if (contains({"on", "true", "yes", "1"}, lower_case(typed))) return "on";
  if (contains({"off", "false", "no", "0"}, lower_case(typed))) return "off";
  throw InputError(quote(typed) + " is neither on nor off");
}

std::string canonical_length(const Option& option, const std::string& typed) {
  std::string digits = lower_case(typed);
  const bool kilometres = digits.ends_with("km");
  if (digits.ends_with('m')) digits.resize(digits.size() - (kilometres ? 2 : 1));
  try {
    const Decimal value = Decimal::parse(trim(digits)).times_power_of_ten(kilometres ? 3 : 0);
    if (value.sign() < 0) throw BadNumber("is negative");
    check_range(option, value.approx(), typed);
    return value.text();
  } catch (const BadNumber& cause) {
    throw InputError(quote(typed) + " " + cause.what());
  }
}

Json value_as_json(const Option& option, const std::string& value) {
  if (value.empty()) return nullptr;
  if (option.type == OptionType::flag && !contains(option.choices, value)) return value == "on";
  if (option.type != OptionType::integer && option.type != OptionType::real && option.type != OptionType::length) {
    return value;
  }
  // A length that a double would round stays text.
  const Json number = io::json_number(to_real(value).value_or(0));
  return option.canonical(number.dump()) == value ? number : Json(value);
}

}  // namespace

std::string Option::canonical(const std::string& typed) const {
  std::string value(trim(typed));
  if (value.empty()) throw InputError("the value is empty");
  switch (type) {
    case OptionType::flag:
      return contains(choices, lower_case(value)) ? lower_case(value) : canonical_flag(value);
    case OptionType::integer:
    case OptionType::real: {
      if (fallback.empty() && lower_case(value) == "none") return "";
      const std::optional<double> number = to_real(value);
      if (!number) throw InputError(quote(value) + " is not a number");
      if (type == OptionType::integer && *number != std::round(*number))
        throw InputError(quote(value) + " is not whole");
      check_range(*this, *number, value);
      return io::json_number(*number).dump();
    }
    case OptionType::length:
      return canonical_length(*this, value);
    case OptionType::choice:
      if (!contains(choices, lower_case(value)))
        throw InputError(quote(value) + " is unknown" + suggestion(value, choices));
      return lower_case(value);
    case OptionType::names:
      return join(split(value, ','), ",");
    default:
      return value;
  }
}

std::string Option::placeholder() const {
  switch (type) {
    case OptionType::flag:
      return choices.empty() ? "on|off" : "on|off|" + join(choices, "|");
    case OptionType::integer:
      return "N";
    case OptionType::real:
      return "NUMBER";
    case OptionType::length:
      return "LENGTH";
    case OptionType::choice:
      return join(choices, "|");
    case OptionType::names:
      return "A,B";
    case OptionType::source:
      return "FILE";
    default:
      return role == OptionRole::output ? "FILE" : "TEXT";
  }
}

Option flag_option(std::string name, bool fallback, std::string help) {
  return {std::move(name), OptionType::flag, OptionRole::search, fallback ? "on" : "off", std::move(help)};
}

Option choice_option(std::string name, OptionRole role, Words choices, std::string help) {
  std::string fallback = choices.at(0);
  return {std::move(name), OptionType::choice, role, std::move(fallback), std::move(help), std::move(choices)};
}

Option count_option(std::string name, OptionRole role, long fallback, long least, std::string help) {
  return {std::move(name),           OptionType::integer, role, std::to_string(fallback), std::move(help), {},
          static_cast<double>(least)};
}

Option later(Option option) {
  option.is_later = true;
  return option;
}

Options::Options(std::vector<Option> table) : table_(std::move(table)), given_(table_.size()) {
  for (const Option& option : table_) values_.push_back(option.fallback);
}

void Options::set(const std::string& name, const std::string& value, const std::string& origin) {
  const std::string prefix = origin.empty() ? "" : origin + ": ";
  const Option* option = find(name);
  if (option == nullptr) throw InputError(prefix + "unknown option " + quote(name) + suggestion(name, known_names()));
  try {
    values_[position(name)] = option->canonical(value);
  } catch (const InputError& cause) {
    throw InputError(fmt::format("{}option '{}': {}", prefix, name, cause.what()));
  }
  given_[position(name)] = true;
}

void Options::suggest(const std::string& name, const std::string& value) {
  table_[position(name)].fallback = value;
  if (!given(name)) values_[position(name)] = value;
}

const Option* Options::find(const std::string& name) const {
  const auto found =
      std::find_if(table_.begin(), table_.end(), [&](const Option& option) { return option.name == name; });
  return found == table_.end() ? nullptr : &*found;
}

Words Options::known_names() const {
  Words names;
  for (const Option& option : table_) names.push_back(option.name);
  return names;
}

int Options::integer(const std::string& name) const { return std::stoi(text(name)); }

std::size_t Options::position(const std::string& name) const {
  const Option* option = find(name);
  if (option == nullptr) throw std::logic_error("option '" + name + "' was never declared");
  return option - table_.data();
}

int Options::choice_position(const std::string& name) const {
  const Words& choices = table_[position(name)].choices;
  return static_cast<int>(std::find(choices.begin(), choices.end(), text(name)) - choices.begin());
}

Json Options::to_json() const {
  Json values = Json::object();
  for (const Option& option : table_) values[option.name] = value_as_json(option, text(option.name));
  return values;
}

void Options::load(const Json& values, const std::string& origin) {
  if (!values.is_object()) throw InputError(origin + ": 'options' is no object");
  for (const auto& member : values.items()) {
    const Json& value = member.value();
    if (value.is_null() || find(member.key()) == nullptr) continue;
    set(member.key(), value.is_string() ? value.get<std::string>() : value.dump(), origin);
  }
}

}  // namespace geocut
