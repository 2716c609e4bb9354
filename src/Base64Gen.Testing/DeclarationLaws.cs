using System.Reflection;

namespace Base64Gen.Testing;

/// <summary>The laws of whatever you declare: a codec, an id, fixed-size bytes or a random code.</summary>
/// <example>
/// <code>
/// [Fact] public void Declarations_obey_their_laws() => DeclarationLaws.Check(typeof(UserId).Assembly);
/// </code>
/// </example>
public static class DeclarationLaws
{
    /// <summary>Checks every law of a declared type, on its edge values and on new random cases.</summary>
    /// <exception cref="ArgumentException">The type is not a declaration.</exception>
    /// <exception cref="CodecLawException">A law fails. The message has a shrunk counterexample and the seed that replays it.</exception>
    public static void Check(Type type) => Check(type, LawRun.NewSeed());

    /// <summary>Checks every law of a declared type, on its edge values and on the cases that a seed gives.</summary>
    /// <exception cref="ArgumentException">The type is not a declaration.</exception>
    /// <exception cref="CodecLawException">A law fails. The message has a shrunk counterexample and the seed.</exception>
    public static void Check(Type type, ulong seed)
    {
        var declaration = Declaration.Of(type);
        string replay = $"Replay with DeclarationLaws.Check(typeof({declaration.Name}), seed: {seed}).";
        declaration.Check(new LawRun(declaration.Name, seed, replay));
    }

    /// <summary>Checks each type that <see cref="TypesIn"/> gives, on its edge values and on new random cases.</summary>
    /// <exception cref="ArgumentException">The assembly has no declaration.</exception>
    /// <exception cref="CodecLawException">A law fails. The message names the type, and has the seed that replays it.</exception>
    public static void Check(Assembly assembly) => Check(assembly, LawRun.NewSeed());

    /// <summary>Checks each type that <see cref="TypesIn"/> gives, on its edge values and on the cases that a seed gives.</summary>
    /// <exception cref="ArgumentException">The assembly has no declaration.</exception>
    /// <exception cref="CodecLawException">A law fails. The message names the type, and has the seed.</exception>
    public static void Check(Assembly assembly, ulong seed)
    {
        IReadOnlyList<Type> types = TypesIn(assembly);
        if (types.Count == 0)
        {
            throw new ArgumentException(
                $"{assembly.GetName().Name} has no declaration to check. Pass the assembly that has your [Alphabet] types, "
                + "as in typeof(UserId).Assembly. Check a generic type by itself, with its type arguments.",
                nameof(assembly));
        }

        foreach (Type type in types)
            Check(type, seed);
    }

    /// <summary>The types that an assembly declares, public or not, in the order of their names. Generic ones are left out.</summary>
    public static IReadOnlyList<Type> TypesIn(Assembly assembly)
    {
        ArgumentNullException.ThrowIfNull(assembly);
        IEnumerable<Type> declared = assembly.GetTypes().Where(type => !type.ContainsGenericParameters && Declaration.Marks(type));
        return [.. declared.OrderBy(type => type.FullName, StringComparer.Ordinal)];
    }

    /// <summary>
    /// Lines of fixed inputs and their texts, which use every symbol. They never change for a declaration, so a test that pins them
    /// fails when someone edits the declaration in a way that would strand stored text.
    /// </summary>
    /// <returns>Printable ASCII, with a line feed between the lines and none at the end.</returns>
    /// <exception cref="ArgumentException">The type is not a declaration.</exception>
    public static string Samples(Type type) => PinnedSamples.Of(Declaration.Of(type));

    /// <summary>
    /// Checks an id against the code that it replaces: it writes the same text, and reads that back. The values are the same in
    /// every run. A negative number is skipped if the old code throws for it or gives an empty text.
    /// </summary>
    /// <typeparam name="TId">An id, or a type of fixed-size bytes.</typeparam>
    /// <typeparam name="TValue">The type of its <c>Value</c>. For fixed-size bytes it is <c>byte[]</c>.</typeparam>
    /// <param name="format">The old code.</param>
    /// <exception cref="ArgumentException">The type is not an id, or holds another type of value.</exception>
    /// <exception cref="CodecLawException">
    /// The two differ. The message has a shrunk value, both texts, and the change to the declaration if it can tell which.
    /// </exception>
    public static void CheckAgainst<TId, TValue>(Func<TValue, string> format)
    {
        ArgumentNullException.ThrowIfNull(format);
        var id = DeclaredId.Of<TId>();
        Type held = id.Kind.Type;
        if (held != typeof(TValue))
            throw new ArgumentException($"The value of {id.Name} is of type {held.Name}, not {typeof(TValue).Name}.", nameof(format));

        new OldId(id, value => format((TValue)value)).Check(LawRun.Unchanging(id.Name));
    }
}
