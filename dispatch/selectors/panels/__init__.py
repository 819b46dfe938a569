"""Each subject's part of the screens, added to the slots in `dispatch.selectors.screens.slots`."""
