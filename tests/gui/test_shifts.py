from patrolcube.api.edits import add_shift, usual_shifts


def add_the_usual_shifts(officer):
    project = officer.project
    for name, hours in usual_shifts().items():
        project = add_shift(project, name, hours)
    officer.document.open(project, None)
    return officer.project


def test_looking_at_another_shift_is_nothing_to_save(at_work):
    add_the_usual_shifts(at_work)
    chooser = at_work.workspace.roster.shift
    chooser.activated.emit(chooser.findText("Night"))
    assert (at_work.project.shift.name, at_work.document.modified) == ("Night", False)
    assert not at_work.document.history.canUndo()


def test_optimising_all_shifts_is_one_step(at_work):
    at_work.drag(0, 0)  # from the best posts, which a search would keep
    before = add_the_usual_shifts(at_work)
    at_work.use(at_work.commands.plan.optimise_all)
    assert all(tour.plan != before.plan for tour in at_work.project.station.tours)
    at_work.document.history.undo()
    assert at_work.project is before


def test_stop_keeps_the_shifts_that_are_done(at_work):
    at_work.drag(0, 0)  # from the best posts, which a search would keep
    before, optimiser = add_the_usual_shifts(at_work), at_work.window.optimiser
    optimiser.shift_began.connect(lambda name, _: name == "Evening" and optimiser.stop())
    at_work.use(at_work.commands.plan.optimise_all)
    assert at_work.project.plan != before.plan
    assert at_work.project.in_shift("Night").plan == before.plan
