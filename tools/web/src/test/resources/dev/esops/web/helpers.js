function failure(work) {
  try {
    work();
  } catch (error) {
    return error.name;
  }
}

function units(text) {
  return text.split('').map((unit) => unit.charCodeAt(0).toString(16)).join(' ');
}
