using System.Text.RegularExpressions;

namespace Base64Gen.TestKit;

/// <summary>A generated id or code beside its reference. A check that fails throws.</summary>
public abstract class LayoutSpecimen(Type type)
{
    protected delegate DecodeError Validator<TChar>(ReadOnlySpan<TChar> text);

    public Type Type => type;

    public ReferenceLayout Reference { get; } = new(type);

    public Regex Pattern { get; } = new((string)type.GetField("Pattern").GetValue(null));

    /// <summary>The constant <c>MaxLength</c> of an id, or <c>Length</c> of a code.</summary>
    public int MaxLength { get; } = (int)(type.GetField("MaxLength") ?? type.GetField("Length")).GetValue(null);

    public static LayoutSpecimen Of(Type type) => type.IsValueType
        ? (LayoutSpecimen)Activator.CreateInstance(typeof(IdSpecimen<>).MakeGenericType(type))
        : new CodeSpecimen(type);

    /// <summary>Texts as the type itself writes them. An id's include those of its least and greatest values.</summary>
    public abstract IEnumerable<string> Samples(Random random, int count);

    /// <summary>Every way of reading the text gives the reference's verdict.</summary>
    public abstract void CheckReading(string text);

    protected TDelegate Bind<TDelegate>(string name)
        where TDelegate : Delegate
    {
        Type[] parameters = [.. typeof(TDelegate).GetMethod("Invoke").GetParameters().Select(parameter => parameter.ParameterType)];
        return type.GetMethod(name, parameters).CreateDelegate<TDelegate>();
    }

    protected void CheckError(DecodeError error, Reading expected, string text)
    {
        bool isExpected = error.Kind == expected.Kind && error.Position == expected.Position;
        Require(isExpected, $"gives {error.Kind} at {error.Position}, not {expected}, for", text);
        Require(error.ToString().All(character => character is >= ' ' and <= '~'), "puts a raw character in its message for", text);
    }

    /// <summary>The call gives the text as it is written, or throws the error.</summary>
    protected void CheckThrowing(Func<string> read, Reading expected, string text)
    {
        try
        {
            Require(read() == expected.Written, "reads another value from", text);
        }
        catch (DecodeException thrown)
        {
            CheckError(thrown.Error, expected, text);
        }
    }

    protected void Require(bool holds, string complaint, string text)
    {
        if (!holds)
            throw new InvalidOperationException($"{type.Name} {complaint} \"{Regex.Escape(text)}\"");
    }
}
