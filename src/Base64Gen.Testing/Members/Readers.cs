using System.Globalization;
using System.Linq.Expressions;
using System.Reflection;
using static System.Linq.Expressions.Expression;

namespace Base64Gen.Testing;

/// <summary>Makes a reader of each overload that takes a text, and perhaps a format provider.</summary>
internal static class Readers
{
    private static readonly Type[] Texts = [typeof(string), typeof(ReadOnlySpan<char>), typeof(ReadOnlySpan<byte>)];

    /// <summary>The methods of these names that give a result of this type, or only a verdict.</summary>
    public static Reader[] Of(Type type, Type result, params string[] names) =>
        [.. Methods.Named(type, BindingFlags.Static, names).Select(method => Bind(method, result)).OfType<Reader>()];

    private static Reader? Bind(MethodInfo method, Type resultType)
    {
        ParameterInfo[] parameters = method.GetParameters();
        if (parameters.Length == 0 || parameters.Count(each => Texts.Contains(each.ParameterType)) != 1)
            return null;

        ParameterExpression input = Parameter(typeof(Input));
        ParameterExpression result = Variable(resultType);
        Expression? call = Methods.Call(
            target: null,
            method,
            Property(input, nameof(Input.Text)),
            Property(input, nameof(Input.Chars)),
            Property(input, nameof(Input.Utf8)),
            Constant(CultureInfo.InvariantCulture, typeof(IFormatProvider)),
            result);
        if (call is null || Outcome(call, result, hasOut: parameters[^1].IsOut) is not { } outcome)
            return null;

        bool takesSpan = parameters[0].ParameterType.IsByRefLike;
        return new Reader(
            Methods.Describe(method),
            Lambda<Func<Input, object?>>(Block([result], outcome), input).Compile(),
            MayThrow: call.Type == resultType,
            takesSpan ? Lambda<Action<Input>>(Block([result], call), input).Compile() : null);
    }

    /// <summary>What <see cref="Reader.Call"/> gives, or null if the method returns something else than a reader does.</summary>
    private static Expression? Outcome(Expression call, ParameterExpression result, bool hasOut)
    {
        Expression valid = Constant(Reader.Valid);
        Expression refused = Constant(null);
        if (call.Type == result.Type)
            return Convert(call, typeof(object));
        if (call.Type == typeof(bool))
            return Condition(call, hasOut ? Convert(result, typeof(object)) : valid, refused);
        if (call.Type == typeof(DecodeError))
            return Condition(Equal(Property(call, nameof(DecodeError.Kind)), Constant(DecodeErrorKind.None)), valid, refused);
        return null;
    }
}
