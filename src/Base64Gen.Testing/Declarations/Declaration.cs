using System.Reflection;
using Base64Gen.CompilerServices;

namespace Base64Gen.Testing;

/// <summary>A type that has an <see cref="AlphabetAttribute"/>, as reflection shows it.</summary>
internal abstract class Declaration(Type type, IAlphabet alphabet)
{
    private const BindingFlags OwnStatic = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    /// <summary>The struct of generated constants. A generic type has a property of this name, whose type is that struct.</summary>
    private const string Constants = "GeneratedAlphabet";

    public Type Type => type;

    public string Name => TypeName.Of(type);

    public AlphabetFacts Facts { get; } = new(alphabet);

    /// <summary>It goes by the name, so that a type from Base64Gen.StrongName gets an error and is not passed over.</summary>
    public static bool Marks(Type type) =>
        type.CustomAttributes.Any(each => each.AttributeType.FullName == typeof(AlphabetAttribute).FullName);

    public static Declaration Of(Type type)
    {
        ArgumentNullException.ThrowIfNull(type);
        ArgumentException Refusal(string reason) => new($"{TypeName.Of(type)} cannot be checked, because {reason}.", nameof(type));

        if (!Marks(type))
            throw Refusal("it has no [Alphabet] attribute");
        if (type.ContainsGenericParameters)
            throw Refusal("its type arguments are missing");
        if (!type.IsDefined(typeof(AlphabetAttribute), inherit: false))
            throw Refusal("it was compiled with Base64Gen.StrongName, whose types are distinct from Base64Gen's");

        Type constants = type.GetProperty(Constants, OwnStatic)?.PropertyType
            ?? type.GetNestedType(Constants, BindingFlags.NonPublic)
            ?? throw Refusal("this version's generator did not write its members");
        return Activator.CreateInstance(constants) switch
        {
            ITextFormat format when EncodedIdInfo.Of(type) is { } info => new DeclaredId(info, format),
            ITextFormat format => new DeclaredCode(type, format),
            _ => new DeclaredCodec(type, CodePaths.CodecOf(constants)),
        };
    }

    public abstract void Check(LawRun run);

    /// <summary>A static field or property, generated or the user's. It is null if the user gave the name to something else.</summary>
    protected object? Constant(string name) =>
        type.GetField(name, OwnStatic)?.GetValue(null) ?? type.GetProperty(name, OwnStatic)?.GetValue(null);
}
