using System.Numerics;
using System.Reflection;
using System.Runtime.CompilerServices;
using Base64Gen.CompilerServices;

namespace Base64Gen.Testing;

/// <summary>A type that has an <see cref="EncodedIdAttribute"/> or an <see cref="EncodedBytesAttribute"/>. Its ids are boxed.</summary>
internal sealed class DeclaredId : Declaration
{
    private readonly EncodedIdInfo _info;
    private readonly Func<string, bool> _fallback = _ => false;

    public DeclaredId(EncodedIdInfo info, ITextFormat format)
        : base(info.Type, format)
    {
        _info = info;
        Kind = new ValueKind(info.ValueType, format);
        if (RuntimeHelpers.GetUninitializedObject(Type) is not IIdRules rules)
            return;

        HasRules = true;
        Options = rules.Options;
        _fallback = typeof(DeclaredId).GetMethod(nameof(FallbackOf), BindingFlags.Static | BindingFlags.NonPublic)!
            .MakeGenericMethod(Type, info.ValueType)
            .CreateDelegate<Func<string, bool>>();
    }

    public ValueKind Kind { get; }

    /// <summary>Whether it has an option that acts on the value, or a constructor that may refuse one.</summary>
    public bool HasRules { get; }

    public IdOptions Options { get; }

    public string Pattern => Constant(nameof(Pattern)) as string ?? _info.Pattern;

    public int MaxLength => Constant(nameof(MaxLength)) as int? ?? _info.MaxLength;

    public static DeclaredId Of<T>() => Of(typeof(T)) as DeclaredId
        ?? throw new ArgumentException($"{TypeName.Of(typeof(T))} has neither an [EncodedId] nor an [EncodedBytes] attribute.", nameof(T));

    public override void Check(LawRun run) => new IdLaws(this).Check(run);

    /// <summary>Whether the id's constructor and <c>NonZero</c> allow the value.</summary>
    public bool Accepts(BigInteger number)
    {
        try
        {
            return !NumberOf(Create(number)).IsZero || !Options.HasFlag(IdOptions.NonZero);
        }
        catch (ArgumentException)
        {
            return false;
        }
        catch (Exception thrown)
        {
            throw new InvalidOperationException(
                $"The constructor throws {Show.Thrown(thrown)} for {Kind.Show(number)}, and so would TryParse. "
                + "To refuse a value, throw an ArgumentException.",
                thrown);
        }
    }

    public object Create(BigInteger number) => _info.FromValue(Kind.ToValue(number));

    public BigInteger NumberOf(object id) => Kind.NumberOf(_info.ToValue(id));

    public string Write(BigInteger number) => Create(number).ToString() ?? "";

    public object Parse(string text) => _info.Parse(text);

    public bool FallbackReads(string text) => Options.HasFlag(IdOptions.Fallback) && _fallback(text);

    private static bool FallbackOf<TId, TValue>(string text)
        where TId : struct, IIdRules<TId, TValue> => default(TId).TryFallback(text, out _);
}
