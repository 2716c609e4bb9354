using System.ComponentModel;

namespace Base64Gen.CompilerServices;

/// <summary>An id that has <see cref="IdOptions"/>, or a constructor that may refuse a value. For generated code only.</summary>
/// <remarks>As with <see cref="IEncodedId"/>, any instance speaks for the type.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IIdRules
{
    /// <summary>The options that the id was declared with.</summary>
    IdOptions Options { get; }
}

/// <summary>The user's code that takes part in reading an id. For generated code only.</summary>
/// <typeparam name="TSelf">The id.</typeparam>
/// <typeparam name="TValue">The type of its value.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IIdRules<TSelf, TValue> : IIdRules
    where TSelf : struct, IIdRules<TSelf, TValue>
{
    /// <summary>Gets the user's key, or throws if that is null. It is used only under <see cref="IdOptions.Scramble"/>.</summary>
    ScrambleKey ScrambleKey { get; }

    /// <summary>Calls the constructor.</summary>
    TSelf Create(TValue value);

    /// <summary>Calls the fallback method. It is used only under <see cref="IdOptions.Fallback"/>.</summary>
    bool TryFallback(ReadOnlySpan<char> text, out TValue value);
}
