using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Surface;

/// <summary>A generated method that passes its arguments, in order, to a method of the library.</summary>
/// <param name="Method">The generated method.</param>
/// <param name="Entry">The library class that it calls.</param>
/// <param name="Callee">The method of that class.</param>
internal sealed record Forwarder(Member Method, Entry Entry, string Callee)
{
    /// <summary>Whether the callee has a last <c>out</c> parameter that this method lacks.</summary>
    public bool DiscardsLastOut { get; init; }
}

/// <summary>The library's entry points for a codec.</summary>
internal enum Entry
{
    /// <summary><c>Kernel&lt;TAlphabet&gt;</c>, where the method fixes the type of the text.</summary>
    Fixed,

    /// <summary><c>Kernel&lt;TAlphabet, char&gt;</c>.</summary>
    Chars,

    /// <summary><c>Kernel&lt;TAlphabet, byte&gt;</c>.</summary>
    Utf8,
}
