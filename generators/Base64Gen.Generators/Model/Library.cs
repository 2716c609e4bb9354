using Base64Gen.CompilerServices;

namespace Base64Gen.Generators.Model;

/// <summary>What the Base64Gen library that a project refers to offers to generated code.</summary>
/// <remarks>
/// It can be older than the generator: a project that has both Base64Gen and Base64Gen.StrongName runs the newer generator of
/// the two. Whatever a declaration gets without asking for it, such as a faster strategy or a new interface, must be looked up
/// here first. An option needs no such test, since an older library's attribute does not have it.
/// </remarks>
/// <param name="Names">Each public type by its metadata name, and each public member after that name and a dot.</param>
internal sealed record Library(ValueList<string> Names)
{
    /// <param name="name">Without a namespace, as in <c>ICodec</c>, <c>IdText`2</c> or <c>Preset.Z85</c>.</param>
    public bool Has(string name) => Names.Contains(name);

    public bool Has(AlphabetTraits traits) => NamesOf(traits).All(trait => Has($"{nameof(AlphabetTraits)}.{trait}"));

    /// <summary>The name of each flag that is set.</summary>
    public static string[] NamesOf(Enum flags) => flags.ToString().Split([", "], StringSplitOptions.None);
}
