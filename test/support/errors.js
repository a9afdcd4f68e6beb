/** The error that an action throws. It is itself an error if there is none. */
export function thrown(action) {
  let result;
  try {
    result = action();
  } catch (error) {
    return error;
  }
  throw new Error(`Expected an error, but got ${String(result)}`);
}

/** The result, or undefined where one of our errors refuses. Any other error goes on up. */
export function unlessRefused(action) {
  try {
    return action();
  } catch (error) {
    if (error.name === 'DateError' || error.name === 'TemplateError') return undefined;
    throw error;
  }
}
