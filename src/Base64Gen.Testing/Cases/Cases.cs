namespace Base64Gen.Testing;

/// <summary>The inputs of a law.</summary>
/// <param name="First">The cases that every run tries, before the random ones.</param>
/// <param name="Draw">Makes a random case.</param>
/// <param name="Shrink">Gives cases that are simpler than one that failed.</param>
/// <param name="Show">Describes a case in a failure's message.</param>
internal sealed record Cases<T>(IEnumerable<T> First, Func<Random, T> Draw, Func<T, IEnumerable<T>> Shrink, Func<T, string> Show);
