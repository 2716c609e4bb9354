using System.Numerics;
using System.Reflection;
using static Base64Gen.Testing.Law;

namespace Base64Gen.Testing;

/// <summary>The laws of an id's equality, hash code and order. The user may choose any order, if it is a total one.</summary>
internal sealed class ComparisonLaws(DeclaredId id)
{
    private static readonly (string Method, string Symbol, Func<int, bool> HoldsFor)[] Orderings =
    [
        ("op_LessThan", "<", order => order < 0),
        ("op_LessThanOrEqual", "<=", order => order <= 0),
        ("op_GreaterThan", ">", order => order > 0),
        ("op_GreaterThanOrEqual", ">=", order => order >= 0),
    ];

    public void Check(LawRun run, ValueCases values)
    {
        run.Check(nameof(EqualityFollowsValue), () => Triples(values), ForEachPair(EqualityFollowsValue));
        run.Check(nameof(HashCodesAgree), () => Triples(values), ForEachPair(HashCodesAgree));
        run.Check(nameof(OrderAgrees), () => Triples(values), OrderAgrees);
    }

    /// <summary>Two values of a triple often differ in one bit, which shows a comparison that overlooks a part of the value.</summary>
    private Cases<BigInteger[]> Triples(ValueCases values)
    {
        BigInteger[] Triple(BigInteger first, int bit, BigInteger third) =>
            [first, values.Accepted([first ^ (BigInteger.One << bit)]).FirstOrDefault(first), third];

        IReadOnlyList<BigInteger> edges = values.Extremes;
        BigInteger ordinary = values.First.Last();
        return new(
            [
                .. from first in edges from second in edges select new[] { first, second, ordinary },
                .. Enumerable.Range(0, id.Kind.ByteLength).Select(place => Triple(ordinary, 8 * place, edges[0])),
            ],
            random => Triple(values.Draw(random), random.Next(id.Kind.Bits), values.Draw(random)),
            triple => Shrink(triple, values),
            triple => string.Join(" and ", triple.Distinct().Select(id.Kind.Show)));
    }

    /// <summary>The first two values shrink together first, so that they still differ in the same bits.</summary>
    private static IEnumerable<BigInteger[]> Shrink(BigInteger[] triple, ValueCases values)
    {
        IEnumerable<BigInteger[]> together =
            from first in values.Shrink(triple[0])
            from second in values.Accepted([first ^ triple[0] ^ triple[1]])
            select new[] { first, second, triple[2] };
        IEnumerable<BigInteger[]> apart =
            from index in Enumerable.Range(0, triple.Length)
            from smaller in values.Shrink(triple[index])
            select triple.Select((number, place) => place == index ? smaller : number).ToArray();
        return together.Concat(apart);
    }

    /// <summary>Each side is made by itself, so a value also meets a separate copy of itself.</summary>
    private Action<BigInteger[]> ForEachPair(Action<object, object> law) => numbers =>
    {
        foreach ((BigInteger left, BigInteger right) in numbers.SelectMany(_ => numbers, (left, right) => (left, right)))
            law(id.Create(left), id.Create(right));
    };

    private void EqualityFollowsValue(object left, object right)
    {
        bool isSame = IsSame(left, right);
        Expect("Equals(object)", left.Equals(right), isSame, left, right);
        Expect("Equals", Call(typeof(IEquatable<>), left, right), isSame, left, right);
        Expect("The operator ==", Operator("op_Equality", left, right), isSame, left, right);
        Expect("The operator !=", Operator("op_Inequality", left, right), !isSame, left, right);
    }

    private void HashCodesAgree(object left, object right) =>
        Require(!IsSame(left, right) || left.GetHashCode() == right.GetHashCode(), "Two equal ids have different hash codes");

    private void OrderAgrees(BigInteger[] numbers)
    {
        ForEachPair(PairIsOrdered)(numbers);

        // Three different values that each come before the next, or each after it, form a circle.
        object[] ids = [.. numbers.Select(id.Create)];
        int turns = Order(ids[0], ids[1]) + Order(ids[1], ids[2]) + Order(ids[2], ids[0]);
        Require(Math.Abs(turns) < ids.Length, "CompareTo orders them in a circle");
    }

    private void PairIsOrdered(object left, object right)
    {
        int order = Order(left, right);
        Expect("CompareTo(other) == 0", order == 0, IsSame(left, right), left, right);
        Require(order == -Order(right, left), $"CompareTo contradicts itself when {Pair(left, right)} change places");
        Expect("IComparable.CompareTo", Math.Sign(((IComparable)left).CompareTo(right)), order, left, right);
        foreach ((string method, string symbol, Func<int, bool> holdsFor) in Orderings)
            Expect($"The operator {symbol}", Operator(method, left, right), holdsFor(order), left, right);
    }

    /// <summary>The answer is null if the user's operator has other parameters than ours.</summary>
    private void Expect(string member, object? answer, object expected, object left, object right)
    {
        if (answer is not null && !answer.Equals(expected))
            Require(false, $"{member} gives {answer} for {Pair(left, right)}");
    }

    private bool IsSame(object left, object right) => id.NumberOf(left) == id.NumberOf(right);

    private string Pair(object left, object right) => $"{id.Kind.Show(id.NumberOf(left))} and {id.Kind.Show(id.NumberOf(right))}";

    private int Order(object left, object right) => Math.Sign((int)Call(typeof(IComparable<>), left, right)!);

    private object? Call(Type contract, object left, object right) =>
        Invoke(contract.MakeGenericType(id.Type).GetMethods()[0], left, right);

    private object? Operator(string name, object left, object right) =>
        id.Type.GetMethod(name, [id.Type, id.Type]) is { } method ? Invoke(method, null, left, right) : null;

    private static object? Invoke(MethodInfo method, object? target, params object[] arguments) =>
        method.Invoke(target, BindingFlags.DoNotWrapExceptions, binder: null, arguments, culture: null);
}
