# Each requirement on both sides of each of its bounds.
format: 1
cases:
  - date: 2026-12-20
    inputs: {has_alarm: так, last_check: 19.12.2026}
    expect: {rules.panel_daily_check: met}
  - date: 2026-12-20
    inputs: {has_alarm: так, last_check: 18.12.2026}
    expect: {rules.panel_daily_check: violated}
  - date: 2026-12-20
    inputs: {has_alarm: так, last_check: 01.07.2026, clearance: '0,5 м'}
    expect: {rules.detectors_quarterly_check: met}
  - date: 2026-12-20
    inputs: {has_alarm: так, last_check: 30.06.2026, clearance: '0,5 м'}
    expect: {rules.detectors_quarterly_check: violated}
  - date: 2026-12-20
    inputs: {has_alarm: так, last_check: 01.07.2026, clearance: '0,49 м'}
    expect: {rules.detectors_quarterly_check: violated}
  - date: 2026-12-20
    inputs: {has_alarm: так, last_service: 01.07.2026}
    expect: {rules.alarm_service: met}
  - date: 2026-12-20
    inputs: {has_alarm: так, last_service: 30.06.2026}
    expect: {rules.alarm_service: violated}
  - date: 2026-12-20
    inputs: {has_sprinklers: так, last_check: 13.12.2026, has_air_sections: так, air_loss: 100 кПа}
    expect: {rules.sprinkler_weekly_check: met}
  - date: 2026-12-20
    inputs: {has_sprinklers: так, last_check: 12.12.2026, has_air_sections: так, air_loss: 100 кПа}
    expect: {rules.sprinkler_weekly_check: violated}
  - date: 2026-12-20
    inputs: {has_sprinklers: так, last_check: 13.12.2026, has_air_sections: так, air_loss: 101 кПа}
    expect: {rules.sprinkler_weekly_check: violated}
  - date: 2026-12-20
    inputs: {has_sprinklers: так, has_batteries: так, last_check: 01.11.2026}
    expect: {rules.sprinkler_batteries: met}
  - date: 2026-12-20
    inputs: {has_sprinklers: так, has_batteries: так, last_check: 31.10.2026}
    expect: {rules.sprinkler_batteries: violated}
  - date: 2026-12-20
    inputs: {has_smoke_vents: так, last_look: 19.12.2026, last_check: 13.12.2026}
    expect: {rules.smoke_control_checks: met}
  - date: 2026-12-20
    inputs: {has_smoke_vents: так, last_look: 18.12.2026, last_check: 13.12.2026}
    expect: {rules.smoke_control_checks: violated}
  - date: 2026-12-20
    inputs: {has_smoke_vents: так, last_look: 19.12.2026, last_check: 12.12.2026}
    expect: {rules.smoke_control_checks: violated}
  - date: 2026-12-20
    inputs: {has_systems: так, has_curtains: так, last_look: 19.12.2026, last_curtain_check: 13.12.2026}
    expect: {rules.fire_door_checks: met}
  - date: 2026-12-20
    inputs: {has_systems: так, has_curtains: так, last_look: 18.12.2026, last_curtain_check: 13.12.2026}
    expect: {rules.fire_door_checks: violated}
  - date: 2026-12-20
    inputs: {has_systems: так, has_curtains: так, last_look: 19.12.2026, last_curtain_check: 12.12.2026}
    expect: {rules.fire_door_checks: violated}
  - date: 2026-12-20
    inputs: {has_systems: так, delay: 30 діб}
    expect: {rules.inspection_act_sent: met}
  - date: 2026-12-20
    inputs: {has_systems: так, delay: 31 доба}
    expect: {rules.inspection_act_sent: violated}
  - date: 2026-12-20
    inputs: {has_systems: так, has_new_system: так, delay: 30 діб}
    expect: {rules.readiness_act_sent: met}
  - date: 2026-12-20
    inputs: {has_systems: так, has_new_system: так, delay: 31 доба}
    expect: {rules.readiness_act_sent: violated}
  - date: 2026-12-20
    inputs: {has_extended_systems: так, extension: 5 років, notice_delay: 1 міс}
    expect: {rules.life_extension: met}
  - date: 2026-12-20
    inputs: {has_extended_systems: так, extension: 6 років, notice_delay: 1 міс}
    expect: {rules.life_extension: violated}
  - date: 2026-12-20
    inputs: {has_extended_systems: так, extension: 5 років, notice_delay: 2 міс}
    expect: {rules.life_extension: violated}
