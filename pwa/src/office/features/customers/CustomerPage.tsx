import { Button } from "@mantine/core";
import { Link } from "wouter";
import type { Customer } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { decimal, max, sum, ZERO } from "../../../money/money";
import { useRead } from "../../kit/data/queries";
import { Loaded } from "../../kit/feedback/Loaded";
import { ArchiveButton } from "../../kit/forms/ArchiveButton";
import { DialogButton } from "../../kit/forms/DialogButton";
import { Figures } from "../../kit/frame/Figures";
import { Card, Page } from "../../kit/frame/Page";
import { Tag } from "../../kit/frame/Tag";
import { useOffice } from "../../kit/session/context";
import { Table } from "../../kit/tables/Table";
import { sectionNames } from "../../kit/words/sectionNames";
import { words } from "../../kit/words/words";
import { CustomerPoints } from "../cards/CustomerPoints";
import { CustomerForm, termsOf } from "./CustomerForm";
import { EraseForm } from "./EraseForm";
import { PaymentForm } from "./PaymentForm";
import { Purchases } from "./Purchases";
import { Statement } from "./Statement";
import { customerStrings } from "./strings";

export default function CustomerPage({ id }: { id: string }) {
  return (
    <Loaded query={useRead("L/customers/{id}", { id })}>{(customer) => <CustomerView customer={customer} />}</Loaded>
  );
}

function CustomerView({ customer }: { customer: Customer }) {
  const t = useStrings(customerStrings);
  const w = useStrings(words);
  const names = useStrings(sectionNames);
  const { formats, today, can } = useOffice();
  const { id, name, balance, creditLimit, openInvoices, erasedAt, memberCode } = customer;
  const mayChange = can("manage_customers") && !erasedAt;
  const terms = termsOf(customer);
  const overdue = sum(openInvoices, ({ dueOn, owed }) => (dueOn < today ? owed : ZERO));
  const left = max(ZERO, decimal(creditLimit).minus(balance));
  const exemptions = customer.exemptFrom && `${t("exemptFrom")} ${customer.exemptFrom.join(", ")}`;
  return (
    <Page
      title={erasedAt ? t("erasedName") : name}
      tag={
        customer.archived && <Tag>{erasedAt ? t("erasedOn", { day: formats.dateTime(erasedAt) }) : w("archived")}</Tag>
      }
      lead={[
        customer.phone,
        customer.email,
        customer.address,
        memberCode && `${t("memberCode")} ${memberCode}`,
        customer.customerGroup,
        exemptions,
      ]
        .filter(Boolean)
        .join(" · ")}
      parent={{ label: names("customers"), to: "/office/customers" }}
      actions={
        <>
          <Button component={Link} href={`/office/sales?customerId=${id}&period=always`} variant="default">
            {t("itsSales")}
          </Button>
          {can("erase_customer") && !erasedAt && (
            <DialogButton label={t("erase")} title={t("eraseTitle", { name })}>
              <EraseForm id={id} />
            </DialogButton>
          )}
          {mayChange && <ArchiveButton route="L/customers/{id}" record={customer} look="plain" />}
          {mayChange && (
            <DialogButton label={w("edit")} title={name} wide>
              <CustomerForm customer={customer} />
            </DialogButton>
          )}
          {can("take_account_payment") && (
            <DialogButton label={t("takePayment")} look="main">
              <PaymentForm customer={customer} />
            </DialogButton>
          )}
        </>
      }
    >
      <Figures
        figures={[
          { label: t("owes"), value: formats.money(balance) },
          {
            label: t("overdue"),
            value: formats.money(overdue),
            remark: terms !== "noCredit" && `${t("creditDays")}: ${customer.creditDays}`,
          },
          terms === "limited"
            ? {
                label: t("available"),
                value: formats.money(left),
                remark: `${t("creditLimit")}: ${formats.money(creditLimit)}`,
              }
            : { label: t("credit"), value: t(terms) },
        ]}
      />
      {openInvoices.length > 0 && (
        <Card title={t("openInvoices")}>
          <Table
            rows={openInvoices}
            whole
            columns={[
              { title: w("number"), cell: (invoice) => invoice.number },
              { title: t("issued"), cell: (invoice) => formats.day(invoice.issuedOn) },
              {
                title: t("due"),
                cell: ({ dueOn }) => (
                  <>
                    {formats.day(dueOn)} {dueOn < today && <Tag tone="bad">{t("overdue")}</Tag>}
                  </>
                ),
              },
              { title: t("owes"), numeric: true, cell: (invoice) => formats.money(invoice.owed) },
            ]}
          />
        </Card>
      )}
      <Purchases customerId={id} />
      <CustomerPoints customer={customer} />
      <Statement id={id} />
    </Page>
  );
}
