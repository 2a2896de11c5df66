"""Experience prepared for the rule: filtered, added up, restated and adjusted, and given its assumptions."""
